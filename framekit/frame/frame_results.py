"""All the results of one analysis."""

from collections.abc import Iterator, Mapping

from attrs import frozen

from framekit.frame.envelopes import Envelope
from framekit.frame.model import Frame
from framekit.frame.results import CaseResult
from framekit.validation import Names, look_up, matching


@frozen(eq=False, repr=False)
class FrameResults(Mapping[str, CaseResult]):
    """Results by the name of their case or combination.

    `frame` is the frame as it was solved: a copy, with any of the code's rules already applied to it.
    """

    frame: Frame
    _given: Frame
    _results: dict[str, CaseResult]
    notices: tuple[str, ...] = ()

    def envelope(self, names: Names | None = None) -> Envelope:
        """Over the named results; by default over the combinations, or the cases if there are none."""
        chosen = list(self.frame.combinations or self) if names is None else matching(self, names, "result for")
        return Envelope(self.frame, tuple(self[name] for name in chosen))

    def __getitem__(self, name: str) -> CaseResult:
        return look_up(self._results, name, "result for")

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __repr__(self) -> str:
        return f"<FrameResults: {', '.join(self._results)}>"
