"""The script that `node/native.ts` starts for each request."""

import importlib.util
import os
import sys

from check50._main import main

if importlib.util.find_spec("cs50") is None:
    library = os.path.join(os.path.dirname(__file__), "library")
    sys.path.append(library)
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), library]))

main(sys.argv[1], sys.argv[2])
