"""Fixtures for the tests of the built product."""

import os

import pytest
from support import ROOT, kronca

os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
os.environ["PATH"] = f"{ROOT / '.venv' / 'bin'}{os.pathsep}{os.environ['PATH']}"


@pytest.fixture(scope="session")
def paper(tmp_path_factory):
    """The paper's sweep, just made."""
    out = tmp_path_factory.mktemp("results") / "paper"
    kronca("sweep --config conf/paper.yaml --out", out)
    return out


@pytest.fixture(scope="session")
def spark(paper):
    """PySpark with Kronca's jar, and the paper's tables as views."""
    from pyspark.sql import SparkSession

    session = (
        SparkSession.builder.master("local[2]")
        .config("spark.jars", str(ROOT / "jobs/target/kronca.jar"))
        .config("spark.ui.enabled", "false")
        .config("spark.sql.shuffle.partitions", "2")
        .getOrCreate()
    )
    for table in "verdicts", "eigenvalues", "summary":
        session.read.parquet(str(paper / table)).createOrReplaceTempView(table)
    yield session
    session.stop()
