"""Calls the method of a class Solution. classes.hpp describes the input.

Usage: driver.py FILE PRINTS METHOD RESULT PARAMETER...
"""
import itertools
import os
import re
import sys
from types import ModuleType
from typing import Any, Dict, Iterable, Iterator, List, Tuple

# What the judges supply. The builtins come last, so that pow is not math's.
MODULES = ("string re collections heapq bisect copy math random itertools "
           "functools operator sys typing builtins").split()
# These are slow to load, so only a file that names one gets it.
RARE_MODULES = "json io datetime statistics".split()
NO_SUCH_METHOD = 86


def pairwise(items: Iterable[Any]) -> Iterator[Tuple[Any, Any]]:
    """LeetCode has this, but a Python older than 3.10 does not."""
    earlier, later = itertools.tee(items)
    return zip(earlier, itertools.islice(later, 1, None))


def load(path: str) -> Dict[str, Any]:
    vars(itertools).setdefault("pairwise", pairwise)
    # Dataclasses need a real module. Under this name its main does not run.
    sys.modules["solution"] = ModuleType("solution")
    names = vars(sys.modules["solution"])
    for module in MODULES:
        exec(f"from {module} import *", names)
    with open(path, "rb") as file:
        code = file.read()
    words = re.findall(rb"\w+", code)
    named = [module for module in RARE_MODULES if module.encode() in words]
    exec("import " + ", ".join(MODULES + named), names)
    sys.path[0] = os.path.dirname(path)
    exec(compile(code, path, "exec"), names)
    return names


def has_method(solution: Any, method: str, types: List[str]) -> bool:
    import inspect  # it is slow to load, and few runs need it
    try:
        inspect.signature(getattr(solution(), method)).bind(*types)
    except (AttributeError, TypeError):
        return False
    return True


def read(line: str, kind: str) -> Any:
    return list(map(int, line.split())) if kind == "array" else line[:-1]


def shown(result: Any, kind: str) -> str:
    """The judge takes any value for a bool, but wants the other types."""
    if kind == "bool" and result is not None:
        return "true" if result else "false"
    if kind == "array" and isinstance(result, (list, tuple, range)):
        return str(list(result))
    if kind == "string" and isinstance(result, str):
        return result
    if kind == "int" and hasattr(result, "__index__"):
        return str(result)
    wanted = {"array": "list", "string": "str"}.get(kind, kind)
    sys.exit(f"TypeError: the method must return {wanted}, but it returned "
             f"{type(result).__name__}: {result!r:.40}")


def main() -> None:
    path, prints, method, result, *types = sys.argv[1:]
    answers = sys.stdout
    if prints == "ignore":
        sys.stdout = sys.stderr
    sys.setrecursionlimit(10**6)
    solution: Any = load(path).get("Solution")
    line = sys.stdin.readline()
    if not line and not has_method(solution, method, types):
        sys.exit(NO_SUCH_METHOD)
    while line:
        arguments = []
        for kind in types:
            arguments.append(read(line, kind))
            line = sys.stdin.readline()
        answer = getattr(solution(), method)(*arguments)
        print(shown(answer, result), file=answers)


main()
