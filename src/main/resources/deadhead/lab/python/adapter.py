"""Runs one file of a student in a child process, and answers Deadhead's calls as lab/Wire.java describes."""

import contextlib
import dataclasses
import importlib
import io
import json
import os
import queue
import sys
import threading
import traceback
from typing import Any, Callable, TextIO

from deadhead import Candidate, Duals, Edge, Node, Probe, Service, Town

MOST_MEMORY = 1 << 30
RECORD_SEPARATOR = "\x1e"
FOLDER = os.getcwd()
OUT = sys.stdout

lines: "queue.Queue[str]" = queue.Queue()


def send(message: dict[str, Any]) -> None:
    OUT.write(RECORD_SEPARATOR + json.dumps(message, default=plain) + "\n")
    OUT.flush()


def receive() -> Any:
    return json.loads(lines.get())


def plain(value: Any) -> Any:
    """Takes any collection for a list, and NumPy's numbers for Python's."""
    if isinstance(value, (Service, Candidate, Node)):
        return dataclasses.asdict(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    return list(value) if hasattr(value, "__iter__") else repr(value)


def probe(candidate: Candidate) -> Probe:
    send({"probe": candidate})
    return Probe(**receive())


def duals(given: Any) -> Duals:
    return Duals(given["reward"], given["price"], given["fleet"], [frozenset(each) for each in given["ngSets"]])


def candidates(given: Any) -> list[Candidate]:
    return [Candidate(tuple(each["edges"]), each["value"], each["below"], each["above"]) for each in given]


def services(given: Any) -> list[Service]:
    return [Service(**each) for each in given]


# For each call, the student's function, and how to read its arguments after the town.
CALLS: dict[str, tuple[str, list[Callable[[Any], Any]]]] = {
    "reducedCost": ("reduced_cost", [duals, services]),
    "price": ("price", [duals]),
    "separate": ("separate", [list]),
    "choose": ("choose", [lambda node: Node(**node), list, candidates, lambda _: probe]),
    "select": ("select", [lambda nodes: [Node(**node) for node in nodes], float]),
    "split": ("split", [services]),
    "solve": ("solve", [list]),
}


def is_students(file: Any) -> bool:
    return isinstance(file, str) and os.path.dirname(file) == FOLDER


def call(file: str, request: Any) -> Any:
    if request["fresh"]:
        for name, module in list(sys.modules.items()):
            if is_students(getattr(module, "__file__", None)):
                del sys.modules[name]
    name, readers = CALLS[request["call"]]
    function = getattr(importlib.import_module(file.removesuffix(".py")), name)
    town, *rest = request["arguments"]
    view = Town(town["names"], [Edge(**edge) for edge in town["edges"]], town["depot"], town["capacity"])
    return function(view, *(read(given) for read, given in zip(readers, rest)))


def describe(error: BaseException, file: str) -> str:
    """Names the innermost line of the student's own."""
    own = [frame for frame in traceback.extract_tb(error.__traceback__) if is_students(frame.filename)]
    place = f"{os.path.basename(own[-1].filename)}, line {own[-1].lineno}" if own else file
    return f"{place}: {type(error).__name__}{': ' if str(error) else ''}{error}."


def listen(requests: TextIO) -> None:
    for line in requests:
        lines.put(line)
    os._exit(0)  # Deadhead has gone, and the student's code may never return


def serve(file: str) -> None:
    threading.Thread(target=listen, args=[sys.stdin], daemon=True).start()
    sys.stdin = io.StringIO()
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):  # macOS may refuse
            resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
    sys.path.insert(0, FOLDER)  # only now, so that a file of the student's cannot hide a module that we need
    while True:
        request = receive()
        try:
            send({"answer": call(file, request)})
        except Exception as error:
            send({"error": describe(error, file), "fatal": isinstance(error, MemoryError)})


def compiles(file: str) -> bool:
    """Reports a fault as javac would."""
    try:
        with open(file, encoding="utf-8") as source:
            compile(source.read(), file, "exec")
        return True
    except SyntaxError as error:
        print(f"{file}:{error.lineno}: error: {error.msg}")
        return False


if __name__ == "__main__":
    if sys.argv[1] == "--compile":
        sys.exit(0 if all([compiles(file) for file in sys.argv[2:]]) else 1)
    serve(sys.argv[1])
