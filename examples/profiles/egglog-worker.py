"""Gives a program to egglog, and returns what it prints."""
from egglog.bindings import EGraph
from serve import main


def run(program, options):
    egraph = EGraph(seminaive="--naive" not in options)
    return "".join(map(str, egraph.run_program(*egraph.parse_program(program))))


main(run)
