"""The compiled decoder against libbz2."""

import bz2
import io
import random

import pytest

from wikiquery.sources.dump import bzip
from wikiquery.sources.dump.bzip_kernel import BlockDecoder

dice = random.Random(0)
WORDS = [dice.randbytes(dice.randint(1, 4)).hex().encode() for _ in range(3000)]
TEXTS = {
    "one byte": b"a",
    "one value": b"a" * 1000,
    "periodic": b"abc" * 5000,
    "runs of each length": b"".join(bytes([length % 256]) * length for length in range(600)),
    "all values": dice.randbytes(30_000),
    "long codes": bytes(min(255, int(dice.expovariate(0.6))) for _ in range(60_000)),
    "a full block": b" ".join(dice.choices(WORDS, k=170_000)),
}


def first_block(text):
    packed = bz2.compress(text)
    (start, _), (end, _), *_ = bzip._marks(io.BytesIO(packed), 0)
    return packed[start // 8 : (end + 7) // 8], 0, end - start


@pytest.mark.parametrize("text", TEXTS.values(), ids=TEXTS)
def test_the_kernel_decodes_what_libbz2_wrote(text):
    content = BlockDecoder().decode(*first_block(text))
    assert content == text[: len(content)]
    assert len(content) >= min(len(text), 850_000)


@pytest.mark.parametrize("shift", range(8))
def test_a_block_may_start_at_any_bit(shift):
    raw, _, end = first_block(b"banana")
    shifted = (int.from_bytes(b"\xff" + raw) << 8 - shift).to_bytes(len(raw) + 2)[1:]
    assert BlockDecoder().decode(shifted, shift, end + shift) == b"banana"


def test_runs_are_expanded_wherever_they_start():
    decoder = BlockDecoder()
    for text in (
        b"0123456789"[:before] + b"a" * run + b"xyz"[:after]
        for before in range(10)
        for run in range(1, 11)
        for after in (0, 3)
    ):
        assert decoder.decode(*first_block(text)) == text


def test_libbz2_takes_a_block_that_expands_too_far():
    text = b"a" * 3_000_000
    assert BlockDecoder().decode(*first_block(text)) is None
    assert b"".join(bzip.BlockReader(io.BytesIO(bz2.compress(text)), 0).until(None)) == text


def test_damage_never_gives_wrong_content():
    text, dice, decoder = TEXTS["a full block"][:3000], random.Random(1), BlockDecoder()
    raw, start, end = first_block(text)
    refused = 0
    for _ in range(2000):
        damaged = bytearray(raw)
        at = dice.randrange(6, dice.choice([20, 120, len(raw)]))
        damaged[at : at + 2] = dice.choice([dice.randbytes(2), b"\xff" * 300, bytes(300)])
        content = decoder.decode(bytes(damaged[: len(raw)]), start, end)
        assert content in (None, text)
        refused += content is None
    assert refused > 1900
    assert all(decoder.decode(raw[:size], 0, size * 8) is None for size in range(11, len(raw) - 1, 7))
