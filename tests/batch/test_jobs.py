import os
import signal
import subprocess
import sys
import time

import pytest


@pytest.mark.skipif(os.name != "posix", reason="it signals a process group")
def test_two_quick_interrupts_end_a_run_of_two_jobs(tmp_path):
    # Such names are slow enough that the second interrupt comes while the jobs are still at work.
    (tmp_path / "in.txt").write_text("Jorge de Sena (Poet)\n" * 200_000)
    run = subprocess.Popen(
        [sys.executable, "-m", "tagger", "batch", tmp_path / "in.txt", "-o", tmp_path / "out.csv", "-j", "2"],
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        while run.poll() is None and not any(part.stat().st_size for part in tmp_path.glob(".*.part")):
            time.sleep(0.01)
        for _ in range(2):
            os.killpg(run.pid, signal.SIGINT)
            time.sleep(0.1)
        _, errors = run.communicate(timeout=60)
    finally:
        if run.poll() is None:
            os.killpg(run.pid, signal.SIGKILL)
    assert (run.returncode, errors, os.listdir(tmp_path)) == (130, b"", ["in.txt"])
