"""The tables of the CLDF export, and their description in CSV on the Web."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from lexicon.export.edition import GENERATOR, Source

_TERMS = "http://cldf.clld.org/v1.0/terms.rdf#"


@dataclass(frozen=True)
class Column:
    name: str
    term: str = ""
    """Its property in the CLDF ontology."""
    datatype: str = "string"
    refers_to: str = ""
    several: bool = False


@dataclass(frozen=True)
class Table:
    component: str
    columns: Sequence[Column]


_ID = Column("ID", "id")
_NAME = Column("Name", "name")
_LANGUAGE = Column("Language_ID", "languageReference", refers_to="languages.csv")

TABLES = {
    "languages.csv": Table("LanguageTable", (_ID, _NAME)),
    "contributions.csv": Table(
        "ContributionTable",
        (_ID, _NAME, Column("Kind"), Column("Licence"), Column("Citation", "citation")),
    ),
    "entries.csv": Table(
        "EntryTable",
        (_ID, _LANGUAGE, Column("Headword", "headword"), Column("Part_Of_Speech", "partOfSpeech")),
    ),
    "senses.csv": Table(
        "SenseTable",
        (
            _ID,
            Column("Description", "description"),
            Column("Entry_ID", "entryReference", refers_to="entries.csv"),
            Column("Count", datatype="integer"),
        ),
    ),
    "arguments.csv": Table(
        "",
        (
            _ID,
            Column("Sense_ID", refers_to="senses.csv"),
            Column("Position", datatype="integer"),
            *map(Column, ("Deprel", "Form", "Functor", "Functor_Source")),
            Column("Functor_Confidence", datatype="double"),
        ),
    ),
    "examples.csv": Table(
        "ExampleTable",
        (
            _ID,
            _LANGUAGE,
            Column("Primary_Text", "primaryText"),
            Column("Sense_IDs", refers_to="senses.csv", several=True),
            Column("Contribution_ID", "contributionReference", refers_to="contributions.csv"),
            Column("Sentence_ID"),
        ),
    ),
    "translations.csv": Table(
        "",
        (
            _ID,
            Column("Source_Sense_ID", refers_to="senses.csv"),
            Column("Target_Sense_ID", refers_to="senses.csv"),
            Column("Score", datatype="double"),
            Column("Evidence"),
            Column("Via_Sense_IDs", refers_to="senses.csv", several=True),
            Column("Source_Argument_IDs", refers_to="arguments.csv", several=True),
            Column("Target_Argument_IDs", refers_to="arguments.csv", several=True),
        ),
    ),
}


def metadata(title: str, sources: Sequence[Source]) -> dict[str, Any]:
    return {
        "@context": ["http://www.w3.org/ns/csvw", {"@language": "en"}],
        "dc:conformsTo": f"{_TERMS}Dictionary",
        "dc:title": title,
        "prov:wasGeneratedBy": [{"dc:title": GENERATOR}],
        "prov:wasDerivedFrom": [
            {"dc:title": s.name, "dc:license": s.licence, "dc:bibliographicCitation": s.citation}
            for s in sources
        ],
        "dialect": {"commentPrefix": None},
        "tables": [_table(name, table) for name, table in TABLES.items()],
    }


def _table(name: str, table: Table) -> dict[str, Any]:
    keys = [
        {"columnReference": [c.name], "reference": {"resource": to, "columnReference": ["ID"]}}
        for c in table.columns
        if (to := c.refers_to)
    ]
    schema = {"columns": [*map(_column, table.columns)], "primaryKey": ["ID"], "foreignKeys": keys}
    component = {"dc:conformsTo": _TERMS + table.component} if table.component else {}
    return {"url": name, **component, "tableSchema": schema}


def _column(column: Column) -> dict[str, Any]:
    return (
        {"name": column.name, "datatype": column.datatype}
        | ({"propertyUrl": _TERMS + column.term} if column.term else {})
        | ({"separator": " "} if column.several else {})
    )
