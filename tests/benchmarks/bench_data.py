"""The benchmark's inputs, all generated from fixed seeds."""
import random
import subprocess
import zipfile

FILES_ON_A_DISK = 32


def packable_bytes(rng, size):
    """Bytes that deflate to about half, as 6502 programs do."""
    pieces = [rng.randbytes(rng.randint(2, 9)) for _ in range(3000)]
    data = bytearray()
    while len(data) < size:
        data += b"".join(rng.choices(pieces, k=20000))
    return bytes(data[:size])


def master_disks(cli, folder, count):
    """Disks of 32 programs each, which the product's own command line fills."""
    rng = random.Random(1)
    disks = []
    for number in range(count):
        sources = folder / f"sources{number}"
        sources.mkdir(parents=True)
        for file in range(FILES_ON_A_DISK):
            (sources / f"p{file:02}xxxxxx.prg").write_bytes(b"\x01\x08" + packable_bytes(rng, rng.randint(500, 8000)))
        disk = folder / f"master{number}.d64"
        subprocess.run([cli, "new", disk], check=True)
        subprocess.run([cli, "add", disk, sources], check=True)
        disks.append(disk.read_bytes())
    return disks


def numbered_disk(masters, number):
    """A master whose file names are those of no other disk."""
    return masters[number % len(masters)].replace(b"XXXXXX", b"%06d" % number)


def write_disks(masters, folder, count):
    folder.mkdir()
    for number in range(count):
        (folder / f"disk{number:05}.d64").write_bytes(numbered_disk(masters, number))
    return sorted(folder.iterdir())


def write_zipped_disk(masters, folder, number):
    with zipfile.ZipFile(folder / f"disk{number:05}.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(f"disk{number:05}.d64", numbered_disk(masters, number))


def write_tape(cli, folder, size):
    """ROM-loader programs, which take 40 pulses a byte."""
    rng = random.Random(2)
    sources = folder / "tape-sources"
    sources.mkdir()
    for number in range(max(size // 840_000, 1)):
        (sources / f"program{number}.prg").write_bytes(b"\x01\x08" + packable_bytes(rng, 20_000))
    tape = folder / "long.tap"
    subprocess.run([cli, "new", tape], check=True)
    subprocess.run([cli, "add", tape, sources], check=True)
    return tape


def write_packable_files(folder, size, count):
    """Text of a large vocabulary: LZMA packs it to about a tenth."""
    rng = random.Random(3)
    words = [bytes(rng.choices(b"etaoinshrdlucmfw", k=rng.randint(3, 12))) + b" " for _ in range(2000)]
    phrases = [b"".join(rng.choices(words, k=4)) for _ in range(30_000)]
    folder.mkdir()
    for number in range(count):
        (folder / f"part{number:02}.txt").write_bytes(b"".join(rng.choices(phrases, k=size // count // 30))[: size // count])
    return sorted(folder.iterdir())


def write_many_entries(path, count):
    with zipfile.ZipFile(path, "w") as archive:
        for number in range(count):
            archive.writestr(f"file{number:06}.txt", b"x")


def write_large_member(path, size):
    with zipfile.ZipFile(path, "w") as archive, archive.open("large.bin", "w", force_zip64=True) as member:
        for _ in range(size // 1_000_000):
            member.write(bytes(range(250)) * 4000)
