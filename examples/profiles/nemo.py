"""Runs one Nemo program, and prints its outputs as facts."""
import sys

from nmo_python import NemoEngine, load_file

program = load_file(sys.argv[1])
engine = NemoEngine(program)
engine.reason()
for relation in program.output_predicates():
    for row in engine.result(relation):  # Strings come with their quotes on.
        print(f"{relation}({', '.join(map(str, row))}).")
