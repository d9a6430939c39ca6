"""Gives a program to Nemo, and returns its outputs as facts."""
from nmo_python import NemoEngine, load_string
from serve import main


def run(text, options):
    program = load_string(text)
    engine = NemoEngine(program)
    engine.reason()
    return "\n".join(
        f"{relation}({', '.join(map(str, row))})."  # Strings come with their quotes on.
        for relation in program.output_predicates()
        for row in engine.result(relation)
    )


main(run)
