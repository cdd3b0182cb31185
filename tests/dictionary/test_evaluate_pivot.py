import json


def test_against_a_table_of_lemmas(valency, demo_db, tmp_path):
    gold = tmp_path / "gold.tsv"
    pairs = ["čekat warten", "čekat harren", "napsat lesen", "spát schlafen", "plavat schwimmen"]
    gold.write_text("\n".join(["source_lemma target_lemma", *pairs]).replace(" ", "\t"), "utf-8")
    command = ("evaluate", "pivot", "--from", "cs", "--to", "de", "--db", demo_db)
    [row] = json.loads(valency(*command, "--gold", gold, "--format", "json").stdout)
    assert (row["precision"], row["recall"]) == (50, 25)
    assert "Give --gold" in valency(*command, fails=True).stderr

    gold.write_text("čekat\twarten\n", "utf-8")
    assert "gold.tsv:1" in valency(*command, "--gold", gold, fails=True).stderr
