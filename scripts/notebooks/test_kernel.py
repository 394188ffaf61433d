"""Tests `ruffini-kernel` with Jupyter's own clients.

    RUFFINI_KERNEL=target/debug/ruffini-kernel python -m unittest discover scripts/notebooks

With RUFFINI_UPDATE=1, the example notebooks are saved with their present outputs.
"""

import json
import os
import queue
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any

import jupyter_kernel_test
import nbformat
from jupyter_client.manager import KernelManager
from nbclient import NotebookClient

PROGRAM = Path(os.environ["RUFFINI_KERNEL"]).resolve()
NOTEBOOKS = sorted((Path(__file__).parents[2] / "examples" / "notebooks").glob("*.ipynb"))
# Only a hang reaches it.
PATIENCE = 60

Message = dict[str, Any]


def setUpModule() -> None:
    prefix = tempfile.TemporaryDirectory()
    unittest.addModuleCleanup(prefix.cleanup)
    subprocess.run([PROGRAM, "install", "--prefix", prefix.name], check=True)
    os.environ["JUPYTER_PATH"] = str(Path(prefix.name, "share", "jupyter"))
    os.environ["JUPYTER_RUNTIME_DIR"] = prefix.name


class Specification(jupyter_kernel_test.KernelTests):
    kernel_name = "ruffini"
    language_name = "ruffini"
    file_extension = ".ruf"
    code_hello_world = 'print("hello, world")'
    code_stderr = "tea"
    completion_samples = ({"text": "nextpri", "matches": {"nextprime"}},)
    complete_code_samples = ("1 + 1", "g(n) = {\n  n\n}", ":vars", "")
    incomplete_code_samples = ("1 +", "sum([1,", "for k in 1..3 {\n  print(k)")
    invalid_code_samples = ("1 + )", "2 3")
    code_generate_error = "1/0"
    code_execute_result = (
        {"code": "factor(x^2 - 1)", "result": "(x - 1)*(x + 1)"},
        {"code": "1/2", "mime": "text/latex", "result": r"$\displaystyle \frac{1}{2}$"},
    )
    code_display_data = (
        {"code": "plot(y = x^2)", "mime": "image/svg+xml"},
        {"code": "steps gcd(12, 18);", "mime": "text/markdown"},
    )
    code_history_pattern = "factor*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "xgcd"


class Behaviour(unittest.TestCase):
    def setUp(self) -> None:
        self.start()

    def start(self, **options: str) -> None:
        self.manager = manager = KernelManager(kernel_name="ruffini", **options)
        manager.start_kernel()
        self.addCleanup(lambda: manager.has_kernel and manager.shutdown_kernel(now=True))
        self.client = manager.client()
        self.client.start_channels()
        self.addCleanup(self.client.stop_channels)
        self.client.wait_for_ready(timeout=PATIENCE)

    def next_output(self, kind: str) -> Message:
        while True:
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["msg_type"] == kind:
                return dict(message["content"])

    def finish(self, request: str) -> tuple[Message, list[Message]]:
        """The reply, and the outputs that are left, each with its `kind`."""
        outputs: list[Message] = []
        while not outputs or outputs[-1].get("execution_state") != "idle":
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                outputs.append(message["content"] | {"kind": message["msg_type"]})
        while (reply := self.client.get_shell_msg(timeout=PATIENCE))["parent_header"]["msg_id"] != request:
            pass
        return reply["content"], [output for output in outputs if output["kind"] not in ("status", "execute_input")]

    def run_cell(self, code: str, **options: object) -> tuple[Message, list[Message]]:
        return self.finish(self.client.execute(code, **options))

    def result(self, code: str) -> str:
        return str(self.run_cell(code)[1][-1]["data"]["text/plain"])

    def dialogue(self, code: str, answers: list[str]) -> str:
        request = self.client.execute(code, allow_stdin=True)
        for answer in answers:
            self.client.get_stdin_msg(timeout=PATIENCE)
            self.client.input(answer)
        reply, outputs = self.finish(request)
        self.assertEqual(reply["status"], "ok")
        return "".join(output.get("text") or output["data"]["text/plain"] for output in outputs)

    def test_outputs_keep_their_order(self) -> None:
        _, outputs = self.run_cell('print("a")\n1 + 1\nsteps gcd(12, 18) # the last\n\n# the end')
        kinds = [output["kind"] for output in outputs]
        self.assertEqual(kinds, ["stream", "display_data", "display_data", "execute_result"])

    def test_a_flood_of_lines_arrives_whole(self) -> None:
        _, outputs = self.run_cell("for k in 1..20000 { print(k) }")
        self.assertEqual(
            "".join(output.get("text", "") for output in outputs).split(), [str(k + 1) for k in range(20000)]
        )
        self.assertLess(len(outputs), 2000)

    def test_an_error_has_its_place_and_keeps_what_came_before(self) -> None:
        reply, _ = self.run_cell("n = 41\nm = n + factr(6)\nn = 0")
        self.assertEqual(reply["ename"], "NameError")
        self.assertIn("In[1]:2:9", "".join(reply["traceback"]))
        self.assertEqual(self.result("n + 1"), "42")

    def test_an_error_aborts_the_cells_that_wait(self) -> None:
        failing, waiting = self.client.execute("for k in 1..10^6 { }\n1/0"), self.client.execute("n = 1")
        self.assertEqual([self.finish(request)[0]["status"] for request in (failing, waiting)], ["error", "aborted"])
        self.assertEqual(self.result("n"), "n")

    def test_an_interrupt_by_message_or_signal_keeps_the_variables(self) -> None:
        self.run_cell("n = 41")
        for interrupt in (self.manager.interrupt_kernel, lambda: self.manager.signal_kernel(signal.SIGINT)):
            request = self.client.execute('print("begun")\nwhile true { n = 0 }\nn = 1')
            self.assertEqual(self.next_output("stream")["text"], "begun\n")
            self.assertIn(" s]", self.next_output("display_data")["data"]["text/plain"])
            self.assertTrue(self.client.hb_channel.is_beating())
            interrupt()
            self.assertEqual(self.finish(request)[0]["ename"], "KeyboardInterrupt")
            self.assertEqual(self.result("n + 1"), "42")

    def test_dialogues_go_through_input_requests(self) -> None:
        self.assertIn("Score: 1 of", self.dialogue("quiz gcd(69, 15)", ["4", "10", "q"]))
        self.assertIn("30", self.dialogue("walk gcd(1005, 450)", ["", "a"]))
        self.assertIn("Tally", self.dialogue(":seed 1\npractice xgcd", ["?", "q"]))
        self.assertIn("wrong", self.dialogue("check", ["x^2 = 6x", "x = 6", ""]))

    def test_a_question_can_be_interrupted_and_is_not_put_to_nobody(self) -> None:
        request = self.client.execute("quiz gcd(69, 15)\nn = 1", allow_stdin=True)
        self.client.get_stdin_msg(timeout=PATIENCE)
        self.manager.interrupt_kernel()
        self.assertEqual(self.finish(request)[0]["ename"], "KeyboardInterrupt")
        self.assertEqual(self.result("n"), "n")
        self.assertIn("text/markdown", self.run_cell("quiz gcd(69, 15)", allow_stdin=False)[1][0]["data"])

    def test_a_silent_cell_shows_and_counts_nothing(self) -> None:
        reply, outputs = self.run_cell("n = 6; print(n)", silent=True, user_expressions={"a": "7n", "b": "n/0"})
        self.assertEqual((outputs, reply["execution_count"]), ([], 0))
        self.assertEqual(reply["user_expressions"]["a"]["data"]["text/plain"], "42")
        self.assertEqual(reply["user_expressions"]["b"]["status"], "error")

    def test_the_cursor_counts_code_points(self) -> None:
        self.run_cell("speed = 12")
        reply, _ = self.finish(self.client.complete("𝑥 + α + spee + 1", 12))
        self.assertEqual((reply["matches"], reply["cursor_start"], reply["cursor_end"]), (["speed"], 8, 12))
        for code, place, text in (("α + speed", 6, "speed = 12"), ("powmod(2, ", 10, "powmod(a")):
            self.assertIn(text, self.finish(self.client.inspect(code, place))[0]["data"]["text/plain"])

    def test_commands(self) -> None:
        self.assertIn("entre cero", self.run_cell(":lang es\n1/0")[0]["evalue"])
        self.assertEqual(self.run_cell("n = 1\n:reset\nm = 2\n:vars")[1][0]["text"], "m = 2\n")

    def test_a_message_with_a_wrong_signature_is_dropped(self) -> None:
        key, self.client.session.key = self.client.session.key, b"another key"
        self.client.execute("n = 1")
        self.client.shutdown()
        self.client.session.key = key
        with self.assertRaises(queue.Empty):
            self.client.get_control_msg(timeout=0.5)
        self.assertEqual(self.result("n"), "n")

    def test_restart_and_shutdown_end_a_busy_kernel_of_its_own_accord(self) -> None:
        for stop in (self.manager.restart_kernel, self.manager.shutdown_kernel):
            self.client.wait_for_ready(timeout=PATIENCE)
            self.assertEqual(self.result("n"), "n")
            process = self.manager.provisioner.process
            self.client.execute('n = 1; print("begun"); while true { }')
            self.next_output("stream")
            stop()
            self.assertEqual(process.poll(), 0)

    @unittest.skipUnless(sys.platform == "linux", "it reads /proc")
    def test_it_listens_only_where_the_connection_file_says(self) -> None:
        process = Path("/proc", str(self.manager.provisioner.pid))
        own = {os.readlink(link) for link in (process / "fd").iterdir()}
        tables = [table for table in (process / "net" / "tcp", process / "net" / "tcp6") if table.exists()]
        rows = [line.split() for table in tables for line in table.read_text().splitlines()[1:]]
        listening = {row[1] for row in rows if row[3] == "0A" and f"socket:[{row[9]}]" in own}
        fields = json.loads(Path(self.manager.connection_file).read_text())
        self.assertEqual(listening, {f"0100007F:{port:04X}" for name, port in fields.items() if name.endswith("_port")})

    @unittest.skipUnless(os.name == "posix", "it needs Unix sockets")
    def test_the_ipc_transport(self) -> None:
        self.start(transport="ipc", ip=str(Path(os.environ["JUPYTER_RUNTIME_DIR"], "ipc")))
        self.assertEqual(self.result("6*7"), "42")

    @unittest.skipUnless(sys.platform == "linux", "it reads /proc")
    def test_it_ends_when_jupyter_dies(self) -> None:
        script = (
            "import os; from jupyter_client.manager import start_new_kernel; "
            "print(start_new_kernel(kernel_name='ruffini')[0].provisioner.pid, flush=True); os._exit(0)"
        )
        # The pipe closes only once the kernel, which inherits it, has ended too.
        finished = subprocess.run([sys.executable, "-c", script], stdout=subprocess.PIPE, timeout=PATIENCE, check=True)
        status = Path("/proc", finished.stdout.decode().strip(), "status")
        time.sleep(0.5)
        self.assertTrue(not status.exists() or "zombie" in status.read_text())


class Examples(unittest.TestCase):
    def test_each_notebook_runs(self) -> None:
        self.assertEqual(len(NOTEBOOKS), 3)
        for path in NOTEBOOKS:
            with self.subTest(path.name), tempfile.TemporaryDirectory() as folder:
                notebook = nbformat.read(path, as_version=4)
                resources = {"metadata": {"path": folder}}
                NotebookClient(notebook, timeout=PATIENCE, record_timing=False, resources=resources).execute()
                nbformat.validate(notebook)
                self.assertTrue(all(cell.outputs for cell in notebook.cells if cell.cell_type == "code"))
                if "RUFFINI_UPDATE" in os.environ:
                    nbformat.write(notebook, path)
