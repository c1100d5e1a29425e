from pathlib import Path

from setuptools import setup

if not Path("src/riesz/dist/bin.js").exists():
    raise SystemExit("The engine is not built. Run `npm start` in the repository, then install.")

setup()
