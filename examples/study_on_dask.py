"""Which column size makes the cheapest frame? A parameter study on a local Dask cluster.

It needs `pip install "dask[distributed]"`. Any other executor does as well, such as a ProcessPoolExecutor.
"""

from dask.distributed import Client

import framekit as fk
from framekit.units import cm

PRICES = {"steel": 9.5, "concrete": 620, "formwork": 110}


def design(depth):
    nbr = fk.NBR6118(2026)
    column, beam = (fk.Section(fk.rectangle(20 * cm, h), nbr.concrete("C30")) for h in (depth * cm, 50 * cm))
    frame = fk.regular_frame(bays=[6], storeys=[3, 3], column=column, beam=beam)
    frame.add_case("G", self_weight=True).add_distributed("V*", qy=-30)
    found = fk.design_frame(frame, nbr, exposure="II", prices=PRICES)
    return found.verdict, found.cost


if __name__ == "__main__":
    with Client(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as client:
        trials = fk.parameter_study(design, [0, 20, 30, 40, 60], executor=client.get_executor())
    for depth, result, error in trials:
        print(f"{depth:3} cm: {error or f'{result[0]}, costing {result[1]:.0f}'}")
