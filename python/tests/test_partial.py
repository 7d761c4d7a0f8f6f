"""Values for some bundles only."""

import pickle
from fractions import Fraction

import pandas as pd
import pytest

import assignval as av

# The first lot is worth 1, so no bids give three lots more than 3. Each value must move by 1.
FRAME = pd.DataFrame({"Gilts": [50, 150, 0], "RMBS": [0, 0, 100], "Value": [1, 7, 5]})


def test_a_frame_in_lots_is_fitted_verified_and_pickled():
    fit = av.fit(FRAME, partial=True, lot=50, floor=0, effort=5)
    assert (fit.distance, fit.lower_bound, fit.distance_without_limits) == (1, 1, 1)
    assert fit.farthest == (50, 0)
    assert max(bid.weights[0] for bid in fit.bids) == Fraction(2, 50)
    again = pickle.loads(pickle.dumps(fit))
    assert again == fit
    assert (again.table.names, again.table.lots) == (("Gilts", "RMBS"), (50, 50))
    assert av.verify(fit.table, fit)
    assert not av.verify(FRAME.replace({7: 8}), fit, partial=True, lot=50)


def test_every_container_makes_a_partial_table():
    values = {(1, 0): 2, (0, 3): 5}
    records = [{"x1": x1, "x2": x2, "value": value} for (x1, x2), value in values.items()]
    for table in [values, records, pd.DataFrame(records), av.PartialTable(values)]:
        assert av.read(table, partial=True).to_dict() == values
    assert av.read([[0, 1], [2]], partial=True).to_dict() == av.read([[0, 1], [2]]).to_dict()
    with pytest.warns(av.ReadingWarning, match="rounding"):
        rounded = av.read(av.PartialTable({(2,): 1.26}), round=1)
    assert rounded.to_dict() == {(2,): Fraction(13, 10)}


def test_a_table_with_gaps_is_refused_unless_it_is_called_partial():
    with pytest.raises(av.InputError, match="partial=True"):
        av.check({(0, 0): 0, (1, 0): 2, (1, 1): 5, (0, 3): 5})


def test_a_fit_to_a_partial_table_is_exported_as_a_theorem():
    values = {(1,): 1, (3,): 3}
    fit = av.fit(values, partial=True, within=0)
    theorem = av.export(values, "coq", fit=fit, partial=True)
    assert "Theorem verdict : no_goods_bids_nearer 1 the_entries (0)." in theorem
    assert av.export(av.PartialTable(values), "coq", fit=fit) == theorem
