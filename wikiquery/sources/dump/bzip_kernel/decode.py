"""Decodes a block: Huffman codes, move-to-front, the Burrows-Wheeler transform, and runs.

libbz2 spends most of its time waiting for memory: it undoes the transform by following one chain of links through
3.6 MB. Here the chain is cut into segments, and many are followed at once.

Compiled code checks no index, so each limit that the data could break is tested where it matters.
"""

from typing import Any

import numpy as np

from wikiquery import native

LARGEST = 900_000  # bytes in a block, before its runs are expanded
MOST_TABLES, MOST_SYMBOLS, MOST_GROUPS = 8, 258, 1 << 15  # all that their bit fields can state
LONGEST_CODE, SHORT_CODE = 20, 10
GROUP = 50  # symbols in a row that share a Huffman table
PADDING = 256  # bytes; more than a group of symbols can take, so the data's end is tested once for each
LANES, SEGMENT = 32, 1024
WORD = (1 << 64) - 1
FIVE_ONES = 0x0101010101
HUGE_PAGE = 2 << 20  # bytes
FAILED = -1

IS_COMPILED = bool(native.COMPILED)  # if not, libbz2 is far faster


class Decoder:
    def __init__(self) -> None:
        self._arrays: list[native.Array] = []
        self.front = native.uint64s(self._new(32, np.uint64))  # the move-to-front list, eight bytes to a word
        # `moved[256 + n]` has the bytes of a word that move when the one at its place n goes to the front.
        self.moved = native.uint64s(self._new(512, np.uint64))
        for place in range(-256, 256):
            self.moved[256 + place] = 0 if place < 0 else WORD >> 8 * max(0, 7 - place)
        self.selectors = native.uint8s(self._new(MOST_GROUPS, np.uint8))
        self.lengths = native.uint8s(self._new(MOST_SYMBOLS, np.uint8))
        # For each table. An entry is a symbol << 5 | its code's length. Only short codes index theirs.
        self.short_entries = native.uint16s(self._new(MOST_TABLES << SHORT_CODE, np.uint16))
        self.long_entries = native.uint16s(self._new(MOST_TABLES * (MOST_SYMBOLS + 1), np.uint16))
        self.long_ends = native.int32s(self._new(MOST_TABLES * (MOST_SYMBOLS + 1), np.int32))
        self.text = native.uint8s(self._new(LARGEST + 16, np.uint8))
        self.starts = native.int32s(self._new(4 * 256, np.int32))
        # Links are read at random. numpy asks for huge pages for an array this large, and they lie in its middle.
        self.links = native.uint32s(self._new(2 * HUGE_PAGE, np.uint32)[HUGE_PAGE // 2 :])
        self.lane_row = native.int32s(self._new(LANES, np.int32))
        self.lane_segment = native.int32s(self._new(LANES, np.int32))
        self.trails = native.uint8s(self._new((LARGEST + 1) * LANES, np.uint8))  # [step, lane]; little is ever touched
        # Where each segment starts and ends in `trails`, and which follows it.
        self.segment_start = native.int32s(self._new(LARGEST // SEGMENT + 1, np.int32))
        self.segment_end = native.int32s(self._new(LARGEST // SEGMENT + 1, np.int32))
        self.segment_next = native.int32s(self._new(LARGEST // SEGMENT + 1, np.int32))
        self._content = self._new(2 * LARGEST + 16, np.uint8)
        self.content = native.uint8s(self._content)

    def _new(self, size: int, dtype: Any) -> native.Array:
        self._arrays.append(np.empty(size, dtype))
        return self._arrays[len(self._arrays) - 1]

    def decode(self, raw: bytes, start: int, end: int, origin: int) -> bytes:
        """The content of the bits after a block's header, or none. `origin` is the original text's row."""
        if not 0 <= start <= end <= 8 * len(raw) or origin < 0:
            return b""
        padded = np.frombuffer(bytearray(raw) + bytes(PADDING), np.uint8)
        self.data, self.end = native.uint8s(padded), end
        thread = native.release_gil()
        size = self._decode(start, origin)
        native.acquire_gil(thread)
        return self._content[:size].tobytes()

    def _decode(self, start: int, origin: int) -> int:
        size = self._last_column(start)
        if size <= origin:
            return 0
        self._link(size)
        self._follow_segments(size, origin)
        self._join_segments(size, origin)
        return self._expand_runs(size)

    def _last_column(self, at: int) -> int:
        """Decode the transformed text, and give its size."""
        at, used = self._read_alphabet(at)
        tables, groups = _bits(self.data, at, 3), _bits(self.data, at + 3, 15)
        at = self._read_selectors(at + 18, tables, groups)
        for table in range(tables):
            if at != FAILED:
                at = self._read_lengths(at, used + 2)
            if at == FAILED or not self._make_codes(table, used + 2):
                return FAILED
        return FAILED if at == FAILED else self._read_symbols(at, groups, used)

    def _read_alphabet(self, at: int) -> tuple[int, int]:
        """The byte values in use: 16 bits for the rows of a bitmap, then each row that is not empty."""
        rows, used = _bits(self.data, at, 16), 0
        at += 16
        for word in range(32):
            self.front[word] = 0
        for byte in range(256):
            if rows >> 15 - (byte >> 4) & 1:
                if _bits(self.data, at, 1):
                    self.front[used >> 3] |= byte * native.bit((used & 7) << 3)
                    used += 1
                at += 1
        return at, used

    def _read_selectors(self, at: int, tables: int, groups: int) -> int:
        """Each group's table, given in unary as its place among the most recent."""
        recent = self.lengths  # not yet in use
        for table in range(tables):
            recent[table] = table
        for group in range(groups):
            place = 0
            while _bits(self.data, at + place, 1):
                place += 1
            at += place + 1
            if place >= tables or at > self.end:
                return FAILED
            self.selectors[group] = recent[place]
            for moved in range(place, 0, -1):
                recent[moved] = recent[moved - 1]
            recent[0] = self.selectors[group]
        return at

    def _read_lengths(self, at: int, symbols: int) -> int:
        """The length of each symbol's code, as steps up or down from the one before."""
        length = _bits(self.data, at, 5)
        at += 5
        for symbol in range(symbols):
            while _bits(self.data, at, 1):
                length += 1 - 2 * _bits(self.data, at + 1, 1)
                at += 2
            at += 1
            if at > self.end or not 1 <= length <= LONGEST_CODE:
                return FAILED
            self.lengths[symbol] = length
        return at

    def _make_codes(self, table: int, symbols: int) -> bool:
        """Assign canonical Huffman codes, all left-aligned in 20 bits. False if there are too many."""
        short, long = table << SHORT_CODE, table * (MOST_SYMBOLS + 1)
        for prefix in range(1 << SHORT_CODE):
            self.short_entries[short + prefix] = 0
        code, spare = 0, LONGEST_CODE - SHORT_CODE
        for length in range(1, LONGEST_CODE + 1):
            for symbol in range(symbols):
                if self.lengths[symbol] != length:
                    continue
                after = code + (1 << LONGEST_CODE - length)
                if after > 1 << LONGEST_CODE:
                    return False
                if length <= SHORT_CODE:
                    for prefix in range(code >> spare, after >> spare):
                        self.short_entries[short + prefix] = symbol << 5 | length
                else:
                    self.long_ends[long], self.long_entries[long] = after, symbol << 5 | length
                    long += 1
                code = after
        # An unassigned code ends the block.
        self.long_ends[long], self.long_entries[long] = 1 << LONGEST_CODE, MOST_SYMBOLS << 5
        return True

    def _read_symbols(self, at: int, groups: int, used: int) -> int:
        """Symbols 0 and 1 are digits of a run of the front byte. The last ends the block; others move a byte."""
        data, front, text, short_entries, moved = self.data, self.front, self.text, self.short_entries, self.moved
        size, digit, code = 0, 1, _window(data, at)
        for group in range(groups):
            if at > self.end:
                break
            table = self.selectors[group]
            short = table << SHORT_CODE
            for _ in range(GROUP):
                entry, window = short_entries[short + (code >> 64 - SHORT_CODE)], _window(data, at)
                if not entry:
                    entry = self._long_entry(table, window >> 64 - LONGEST_CODE)
                # The next code comes from the bits at hand, so that it need not wait for a load.
                at, symbol, code = at + (entry & 31), entry >> 5, window << (entry & 31) & WORD
                if symbol > used:
                    return size if at == self.end else FAILED
                # No branch tells a run from a move, since the processor could not predict it.
                is_run = symbol < 2
                byte = _move_to_front(front, (symbol - 1) * (symbol > 0), moved)
                run = 1 + is_run * ((digit << (symbol & 1)) - 1)
                digit = 1 + is_run * (2 * digit - 1)
                if size + run > LARGEST:
                    return FAILED
                for repeat in range(16):  # one instruction, and enough for nearly every run
                    text[size + repeat] = byte
                for repeat in range(16, run):
                    text[size + repeat] = byte
                size += run
        return FAILED

    def _long_entry(self, table: int, code: int) -> int:
        long = table * (MOST_SYMBOLS + 1)
        while self.long_ends[long] <= code:
            long += 1
        return int(self.long_entries[long])

    def _link(self, size: int) -> None:
        """For each row of the sorted rotations: the row that follows it << 8 | its first byte.

        The column's quarters take turns, each with its own counters, or a run of one byte would wait on its counter.
        """
        text, starts, links, length = self.text, self.starts, self.links, size // 4
        for counter in range(4 * 256):
            starts[counter] = 0
        for step in range(length):
            starts[text[step]] += 1
            starts[256 + text[length + step]] += 1
            starts[512 + text[2 * length + step]] += 1
            starts[768 + text[3 * length + step]] += 1
        for row in range(4 * length, size):
            starts[768 + text[row]] += 1
        total = 0
        for byte in range(256):
            for counter in range(byte, 4 * 256, 256):
                starts[counter], total = total, total + starts[counter]
        for step in range(length):
            _place(links, starts, 0, text, step)
            _place(links, starts, 256, text, length + step)
            _place(links, starts, 512, text, 2 * length + step)
            _place(links, starts, 768, text, 3 * length + step)
        for row in range(4 * length, size):
            _place(links, starts, 768, text, row)

    def _follow_segments(self, size: int, origin: int) -> None:
        """A segment starts at each 1024th row, the origin among them, and runs to the next such row."""
        links, trails, lane_row, lane_segment = self.links, self.trails, self.lane_row, self.lane_segment
        phase, mask = origin % SEGMENT, SEGMENT - 1
        count = (size - phase + mask) // SEGMENT
        for lane in range(LANES):
            lane_row[lane], lane_segment[lane] = origin, -1
        started = finished = trail = 0
        while finished < count:
            for lane in range(LANES):
                row = lane_row[lane]
                if row & mask == phase:
                    segment = lane_segment[lane]
                    if segment >= 0:
                        self.segment_end[segment], self.segment_next[segment] = trail, row // SEGMENT
                        lane_segment[lane] = -1  # an idle lane runs on, and nothing reads its trail
                        finished += 1
                    if started < count:
                        self.segment_start[started] = trail
                        row, lane_segment[lane] = started * SEGMENT + phase, started
                        started += 1
                link = links[row]
                lane_row[lane], trails[trail] = link >> 8, link & 0xFF
                native.prefetch(links, link >> 8, 4)
                trail += 1

    def _join_segments(self, size: int, origin: int) -> None:
        text, trails, lanes = self.text, self.trails, LANES
        segment, done = origin // SEGMENT, 0
        while done < size:  # a periodic text goes round its segments several times
            start = self.segment_start[segment]
            length = min((self.segment_end[segment] - start) // lanes, size - done)
            for step in range(length):
                text[done + step] = trails[start + step * lanes]
            segment, done = self.segment_next[segment], done + length

    def _expand_runs(self, size: int) -> int:
        """After four equal bytes comes the number of further ones. Gives 0 if the content does not fit."""
        text, content = self.text, self.content
        done, place, room = 0, 0, 2 * LARGEST - size
        while place < size:
            native.copy_word(content, done, text, place)
            if place + 8 <= size and not _may_hold_run(native.word_at(text, place)):
                done, place = done + 5, place + 5
            elif place + 4 < size and text[place] == text[place + 1] == text[place + 2] == text[place + 3]:
                further = text[place + 4]
                room -= further
                if room < 0:
                    return 0
                for repeat in range(further):
                    content[done + 4 + repeat] = text[place]
                done, place = done + 4 + further, place + 5
            else:
                done, place = done + 1, place + 1
        return done


def _place(links: Any, starts: Any, counters: int, text: Any, row: int) -> None:
    byte = text[row]
    place = starts[counters + byte]
    links[place], starts[counters + byte] = row << 8 | byte, place + 1
    native.prefetch(links, place + 32, 4)


def _may_hold_run(word: int) -> bool:
    """Whether four equal bytes start at one of its first five."""
    changes = word ^ word >> 8
    changes |= changes >> 8 | changes >> 16
    return (changes - FIVE_ONES) & ~changes & FIVE_ONES << 7 != 0


def _window(data: Any, at: int) -> int:
    """At least 57 bits from this one on, at the top of a word."""
    return native.word_at(data, at >> 3) << (at & 7) & WORD


def _bits(data: Any, at: int, count: int) -> int:
    return _window(data, at) >> 64 - count


def _move_to_front(words: Any, place: int, moved: Any) -> int:
    """The byte at this place in a list that is kept eight to a word, so that it shifts by words.

    Most places are near the front. Its first words are always rewritten, which costs less than a wrong guess would.
    """
    byte: int = words[place >> 3] >> ((place & 7) << 3) & 0xFF
    carried = _shift(words, 0, byte, moved[place + 256])
    carried = _shift(words, 1, carried, moved[place + 248])
    carried = _shift(words, 2, carried, moved[place + 240])
    for index in range(3, (place >> 3) + 1):
        carried = _shift(words, index, carried, moved[place + 256 - 8 * index])
    return byte


def _shift(words: Any, index: int, carried: int, moved: int) -> int:
    word: int = words[index]
    words[index] = word ^ (word ^ (word << 8 | carried)) & moved
    return word >> 56
