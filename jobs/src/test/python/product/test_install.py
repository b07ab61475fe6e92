"""The ways to get Kronca."""

import os
import shutil
import tarfile
import zipfile
from pathlib import Path

from support import KRONCA, ROOT, run


def test_the_archive_runs_with_only_a_jdk(tmp_path):
    [archive] = (ROOT / "jobs" / "target").glob("kronca-*.tar")
    with tarfile.open(archive) as tar:
        tar.extractall(tmp_path / "my tools", filter="tar")
    home = tmp_path / "my tools" / archive.stem
    tools = tmp_path / "path"
    tools.mkdir()
    for tool in "bash", "grep", "chmod", "ls", "rm", "java":
        (tools / tool).symlink_to(Path(shutil.which(tool)).resolve())
    done = run(home / "bin" / "kronca", "sweep", "--config", "conf/paper.yaml", cwd=home, PATH=str(tools), JAVA_HOME="")
    assert done.stdout.startswith("62,244 of 78,125")
    assert "WARN" not in done.stderr and "INFO" not in done.stderr


def test_a_clone_builds_itself(tmp_path):
    run("git", "clone", "--quiet", ROOT.as_uri(), tmp_path / "a clone")
    (tmp_path / "kronca").symlink_to(tmp_path / "a clone" / "bin" / "kronca")
    first = run(tmp_path / "kronca", "analyze", "--rule", "a clone/data/paper.json", "--json", cwd=tmp_path)
    assert first.stdout.startswith('{"cells":64,"reversible":true') and "Building" in first.stderr
    assert run(tmp_path / "kronca", "--version").stderr == ""
    os.utime(tmp_path / "a clone" / "pom.xml")
    assert "Building" in run(tmp_path / "kronca", "--version").stderr


def test_the_library_has_sources_and_javadoc():
    for kind, entry in ("sources", "org/kronca/Kronca.java"), ("javadoc", "org/kronca/Kronca.html"):
        [jar] = (ROOT / "engine" / "target").glob(f"kronca-engine-*-{kind}.jar")
        assert entry in zipfile.ZipFile(jar).namelist()


def test_the_shell_completes_flags():
    script = 'source <("$0" completion); COMP_WORDS=(kronca sweep --dr); COMP_CWORD=2; COMP_LINE="${COMP_WORDS[*]}"'
    assert run("bash", "-c", script + '; _complete_kronca; echo "${COMPREPLY[@]}"', KRONCA).stdout == "--dry-run\n"
