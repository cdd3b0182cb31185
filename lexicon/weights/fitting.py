"""What the scripts that fit weights share. None of them is in the wheel."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter

import tomli_w

from lexicon.weights import Groups, load_weights, path_of


def parser_for(description: str | None) -> ArgumentParser:
    parser = ArgumentParser(description=description, formatter_class=RawDescriptionHelpFormatter)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    return parser


def deliver(name: str, fitted: Groups, *, write: bool) -> None:
    """Print the weights, or put them in their file, which keeps its header and its other groups."""
    if not write:
        print(tomli_w.dumps(fitted))
        return
    path = path_of(name)
    header = path.read_text(encoding="utf-8").partition("\n\n")[0]
    path.write_text(f"{header}\n\n{tomli_w.dumps(load_weights(name) | fitted)}", encoding="utf-8")
    print(f"Wrote {path}. If the data have changed, say so in its header.")
