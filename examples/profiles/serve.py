"""Speaks crossrule's worker protocol. It knows nothing of any engine, so there is nothing to edit here."""
import json
import os
import sys
import traceback


def main(run):
    """Serves requests if the only argument is --serve. Else runs the file in the last argument, with the others as options.

    `run(program, options)` takes a program's text and a list of options. It returns the engine's answer as text, or raises.
    """
    if sys.argv[1:] == ["--serve"]:
        return serve(run)
    replies = take_stdout()
    *options, file = sys.argv[1:]
    with open(file, encoding="utf-8", newline="") as source:
        reply = answer(run, source.read(), options)
    if "error" in reply:
        sys.exit(reply["error"])
    print(reply["output"], file=replies, flush=True)


def serve(run):
    replies = take_stdout()
    print(json.dumps({"ready": True}), file=replies, flush=True)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        reply = answer(run, request["program"], request["options"])
        print(json.dumps({"id": request["id"], **reply}), file=replies, flush=True)


def answer(run, program, options):
    try:
        return {"output": run(program, options)}
    except BaseException:  # A panic in a Rust library is not an Exception.
        return {"error": traceback.format_exc()}


def take_stdout():
    """Keeps standard output for replies. Whatever the engine prints from here on goes to standard error."""
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    return replies
