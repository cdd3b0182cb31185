from lexicon.apps.web.layout import abridged, direction, frame_tree
from lexicon.dictionary.values.by_sense import ClassMember, Role, Sense


def test_a_long_sentence_keeps_what_is_near_its_marks():
    far = "one two three four five six seven eight nine ten eleven twelve thirteen"
    pieces = [(f"{far} ", ""), ("Ann", "1"), (f" {far} ", ""), ("waits", "V"), (" here.", "")]
    assert "".join(text for text, _ in abridged(pieces)) == (
        " … twelve thirteen Ann one two three four … twelve thirteen waits here."
    )


def test_direction_is_that_of_most_letters():
    assert direction("IBM חיכתה לתשובה.") == "rtl"
    assert direction("חיכה means to wait.") == "ltr"


def test_a_class_that_lags_behind_a_corrected_sense_aligns_none_of_its_roles():
    roles = tuple(Role(f"s.{n}", n, "PAT", "manual", 1, False, 1, ()) for n in (1, 2))
    sense = Sense("s", "en", "wait", "wait", 1, "wait", "plain", 1, roles)
    assert ClassMember(sense, (0, 1)).aligned == {1: roles[1]}
    assert ClassMember(sense, (1,)).aligned == {}


def test_a_frame_with_two_subframes_stands_once_under_the_commoner():
    hierarchy = [
        {"id": "a", "label": "nsubj obl", "extends": []},
        {"id": "b", "label": "nsubj obj obl obl", "extends": ["a", "c"]},
        {"id": "c", "label": "obj", "extends": []},
    ]
    first, second = frame_tree(hierarchy)
    assert [child["added"] for child in first["children"]] == ["obj obl"]
    assert second["children"] == []
