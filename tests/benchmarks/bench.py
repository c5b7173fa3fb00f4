#!/usr/bin/env python3
"""usage: bench.py BUILD_DIR [PART...]

Measures Shoebox beside other tools. The two sides of each pair take turns in one run, and the best time of
each counts. docs/performance.md has the method.
"""
import functools
import multiprocessing
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import bench_data

BUILD = Path(sys.argv[1]).resolve()
CLI = BUILD / "bin/shoebox-cli"
TOOLS = BUILD / "bench-bin"
WITH_DESKTOP = Path(__file__).resolve().parent.parent / "desktop/with-desktop"
MIB = 1 << 20


def run(command, **options):
    """Seconds that a command takes. A string is run by the shell."""
    start = time.perf_counter()
    subprocess.run(command, shell=isinstance(command, str), check=True, stdout=subprocess.DEVNULL, **options)
    return time.perf_counter() - start


def peak_mib(command):
    """Through time(1): a child of this process would be charged with this process's memory."""
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    return int(done.stderr.split()[-1]) / 1024


def best_of(rounds, *commands, before=lambda: None):
    times = [[] for _ in commands]
    for _ in range(rounds):
        for command, taken in zip(commands, times):
            before()
            taken.append(run(command))
    return [min(taken) for taken in times]


def seconds(value):
    return f"{value:.2f} s" if value >= 1 else f"{value * 1000:.1f} ms"


def report(work, measured, target, holds):
    print(f"| {work} | {measured} | {target} | {'holds' if holds else 'MISSED'} |", flush=True)


def report_within(work, ours, theirs, other, limit):
    report(work, f"{ours / theirs:.2f} × {other} ({seconds(ours)}, {seconds(theirs)})", f"at most {limit} ×", ours <= limit * theirs)


def report_faster(work, ours, theirs, other, least):
    report(work, f"{theirs / ours:.2f} × as fast as {other} ({seconds(ours)}, {seconds(theirs)})", f"at least {least} ×", theirs >= least * ours)


def emptier(folder):
    def empty():
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
    return empty


def disks(scratch, masters):
    few = bench_data.write_disks(masters, scratch / "few", 500)
    out = scratch / "out"
    loop = f'cd {out}; for d in {scratch}/few/*; do mkdir "${{d##*/}}"; cd "${{d##*/}}"; cbmconvert -v0 -N -d "$d"; cd ..; done'
    report_faster("Extract 500 D64s", *best_of(5, [CLI, "extract", *few, "-o", out], loop, before=emptier(out)), "cbmconvert", 5)
    report_within("List 500 D64s", *best_of(30, [CLI, "list", *few], ["cat", *few]), "`cat`", 2)
    report_within("List one D64", *best_of(200, [CLI, "list", few[0]], [TOOLS / "empty-core"]), "an empty program", 2.5)

    bench_data.write_disks(masters, scratch / "many", 5000)
    for verb, options in ("list", []), ("extract", ["-o", out]):
        small, large = ([CLI, verb, scratch / name, *options] for name in ("few", "many"))
        report_within(f"`{verb}` of 5,000 D64s", *best_of(5, large, small, before=emptier(out)), "500", 12)
        peaks = [emptier(out)() or peak_mib(command) for command in (small, large)]
        report(f"Memory of `{verb}`", f"{peaks[0]:.1f} MiB for 500, {peaks[1]:.1f} MiB for 5,000", "only the names grow", peaks[1] < peaks[0] + 3)


def tape(scratch, _):
    path = bench_data.write_tape(CLI, scratch, 10_500_000)
    report_within(f"List a TAP of {path.stat().st_size / 1e6:.0f} MB", *best_of(5, [CLI, "list", path], ["gzip", "-1", "-c", path]), "`gzip -1`", 1)


def freearc(scratch, _):
    files = bench_data.write_packable_files(scratch / "plain", 256 * MIB, 16)
    out = scratch / "out"
    packing = []
    for name, block in ("one", "0"), ("several", "32"):
        archive = scratch / f"{name}.arc"
        run([CLI, "new", archive, "--format", "freearc", "--set", f"block_size={block}"])
        packing.append(subprocess.Popen([CLI, "add", archive, *files]))
    run(f"cat {scratch}/plain/* | xz -T1 -6 > {scratch}/all.xz")
    if any(process.wait() for process in packing):
        sys.exit("packing failed")
    one, several, xz = best_of(3, *([CLI, "extract", scratch / f"{name}.arc", "-o", out] for name in ("one", "several")),
                               f"xz -d -T1 -c {scratch}/all.xz > {out}/all", before=emptier(out))
    report_within("Extract 256 MiB of LZMA, one block", one, xz, "`xz -d -T1`", 1.1)
    report_faster("The same in eight blocks", several, xz, "`xz -d -T1`", 1.6)


def index(scratch, masters):
    for name, count in ("few", 1000), ("many", 10_000):
        (scratch / name).mkdir()
        with multiprocessing.Pool() as pool:
            pool.map(functools.partial(bench_data.write_zipped_disk, masters, scratch / name), range(count), 500)
    catalog = scratch / "catalog"
    few, many = ([CLI, "index", scratch / name, "--catalog", catalog / "c.sqlite"] for name in ("few", "many"))
    unzip, small, large = best_of(2, ["unzip", "-qp", f"{scratch}/many/*.zip"], few, many, before=emptier(catalog))
    report_within("Index 10,000 zipped D64s", large, unzip, "one `unzip -p`", 1)
    report_within("Rescan them unchanged", *best_of(3, many), unzip, "one `unzip -p`", 0.1)
    report_within("Index 10,000", large, small, "1,000", 12)


def search(scratch, _):
    lines = subprocess.check_output([TOOLS / "catalog-bench", scratch / "c.sqlite", "3000000"], text=True).splitlines()
    slowest = max(lines, key=lambda line: float(line.split()[0])).split(maxsplit=1)
    report("Search 3 million entries", f"{slowest[0]} ms, the slowest of {len(lines)} ({slowest[1].strip()})", "under 50 ms", float(slowest[0]) < 50)


def start(scratch, masters):
    (scratch / "a.d64").write_bytes(masters[0])
    def until_painted(view, *command):
        return ["env", f"QT_PLUGIN_PATH={TOOLS}", f"QT_QPA_GENERIC_PLUGINS=first-paint:{view}", *command]
    ours = until_painted("shoebox::gui::ListingView", BUILD / "bin/shoebox", scratch / "a.d64")
    report_within("Start to a painted directory", *best_of(20, ours, until_painted("QTreeView", TOOLS / "bare-window")), "a bare window", 1.5)
    resident = peak_mib(ours)
    report("Resident by then", f"{resident:.0f} MiB", "under 90 MiB", resident < 90)


def stalls(scratch, masters):
    first = bench_data.write_disks(masters, scratch / "folder", 50)
    for number in range(len(first), 50_000):
        os.link(first[number % len(first)], scratch / f"folder/disk{number:05}.d64")
    bench_data.write_many_entries(scratch / "many.zip", 200_000)
    bench_data.write_large_member(scratch / "large.zip", 500_000_000)
    for work, mode, path in (("a folder of 50,000 images", "list", "folder"), ("an archive of 200,000 entries", "list", "many.zip"),
                             ("a 500 MB file in hex", "hex", "large.zip/large.bin")):
        longest, step = subprocess.check_output([TOOLS / "stall-bench", mode, scratch / path], text=True).split(maxsplit=1)
        report(f"Longest stall in {work}", f"{longest} ms ({step.strip()})", "under 100 ms", int(longest) < 100)


def main():
    parts = {part.__name__: part for part in (disks, tape, freearc, index, search, start, stalls)}
    chosen = sys.argv[2:] or list(parts)
    if unknown := set(chosen) - set(parts):
        sys.exit(f"no such part: {', '.join(unknown)}; there are {', '.join(parts)}")
    if "SHOEBOX_BENCH_DESKTOP" not in os.environ:
        os.execve(WITH_DESKTOP, [WITH_DESKTOP, sys.executable, "-B", *sys.argv], {**os.environ, "SHOEBOX_BENCH_DESKTOP": "1"})
    print("| Work | Measured | Target | |\n|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(dir="/dev/shm") as folder:
        masters = bench_data.master_disks(CLI, Path(folder), 10)
        for name in chosen:
            with tempfile.TemporaryDirectory(dir=folder) as scratch:
                parts[name](Path(scratch), masters)


if __name__ == "__main__":
    main()
