import re
from functools import partial
from string import Formatter

import pytest

import framekit as fk
from framekit.report import language
from framekit.report.language import catalogue, translate
from tests.report import samples
from tests.report.reading import written

EXAMPLES = ("three_storeys", "trapezoid_portal", "corner_column", "bridge_girder")
RESULTS = {name: partial(samples.example, name) for name in EXAMPLES} | {
    name: getattr(samples, name) for name in ("study", "swaying", "awkward_members", "awkward_columns", "every_feature")
}


@pytest.mark.parametrize("name", RESULTS)
def test_every_message_and_every_symbol_is_known(name, tmp_path, monkeypatch):
    """If this fails, add the message to framekit/report/pt, or the symbol to framekit/report/symbols.py."""
    known, unknown = language.translation, set()

    def watched(text, lang):
        if (found := known(text, lang)) is None:
            unknown.add(text)
        return found

    monkeypatch.setattr(language, "translation", watched)
    page = written(RESULTS[name](), tmp_path, "pt")
    fk.write_tables(RESULTS[name](), tmp_path / "tables", "pt")
    assert not unknown, "\n".join(sorted(unknown))
    assert "[kN; m]" not in page.text
    # A slot for a name could swallow English unnoticed.
    everything = " ".join([page.text, *(word for picture in page.pictures for word in picture)])
    assert re.findall(r".{0,30}\b(?:the|and|is|with|under|from)\b.{0,30}", everything) == []


@pytest.mark.parametrize(
    ("english", "portuguese"),
    [
        ("FAILS", "NÃO ATENDE"),
        ("Enlarge the section.", "Aumente a seção."),
        ("Mx = 12.5, My = -3.25", "Mx = 12,5; My = -3,25"),
        ("case 'the top, 1.5' is in no combination", "o caso 'the top, 1.5' não está em nenhuma combinação"),
        ("12.5 (1.4G+1.4Q)", "12,5 (1.4G+1.4Q)"),
        (
            "under 'it's 1.4', the least side is 12.5 cm; it must be at least 14 cm (13.2)",
            "em 'it's 1.4', a menor dimensão é 12,5 cm; deve ser no mínimo 14 cm (13.2)",
        ),
    ],
)
def test_numbers_get_commas_but_names_and_clauses_do_not(english, portuguese):
    assert (translate(english, "pt"), translate(english, "en")) == (portuguese, english)


def test_unknown_text_stays_in_english():
    assert translate("under 'G', something new is 1.5 m", "pt") == "under 'G', something new is 1.5 m"


def test_an_unknown_language_is_refused():
    with pytest.raises(fk.InputError, match="lang cannot be 'fr'"):
        translate("ok", "fr")


def test_each_translation_takes_all_of_its_slots():
    def slots(text):
        return sum(name is not None for _, name, _, _ in Formatter().parse(text))

    assert [english for english, other in catalogue("pt").items() if slots(english) != slots(other)] == []
