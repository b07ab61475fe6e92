"""Every notebook runs from a clean state. Each holds its own assertions."""

import json
import shutil

import nbformat
import pytest
from nbclient import NotebookClient
from support import KRONCA, ROOT, kronca

NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_runs_and_is_stored_with_its_outputs(path, tmp_path, monkeypatch):
    stored = nbformat.read(path, as_version=4)
    assert all(cell.execution_count for cell in stored.cells if cell.cell_type == "code")
    assert str(ROOT) not in path.read_text()
    shutil.copy(ROOT / "notebooks" / "helpers.py", tmp_path)
    monkeypatch.setenv("KRONCA", str(KRONCA))
    monkeypatch.setenv("KRONCA_RESULTS", str(tmp_path / "results"))
    NotebookClient(stored, timeout=900, resources={"metadata": {"path": tmp_path}}).execute()


def test_the_zeppelin_notes_sql_runs(spark, paper, tmp_path):
    flags = "--p 5 --shape 4x4x4 --center 0 --left 1,1,4 --right 1,1,4 --tables inverses"
    kronca(f"sweep {flags} --out", tmp_path / "one")
    note = json.loads((ROOT / "notebooks" / "exploring-a-sweep.zpln").read_text())
    texts = [paragraph["text"] for paragraph in note["paragraphs"]]
    queries = [text.removeprefix("%spark.sql\n") for text in texts if text.startswith("%spark.sql\n")]
    statements = [statement for query in queries for statement in query.split(";") if statement.strip()]
    assert len(statements) == 8
    for statement in statements:
        local = statement.replace("/data/kronca/sweep", str(paper)).replace("/data/kronca/one", str(tmp_path / "one"))
        assert spark.sql(local).collect() or statement.strip().startswith("CREATE")
