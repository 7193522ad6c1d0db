"""Random phrases from the `grammar`, with applied chords, mixture and modulations."""

from collections.abc import Container
from dataclasses import dataclass, replace
from random import Random

from chordwise.theory.chord import Quality
from chordwise.theory.figures import parse_figure, split_figure, write_figure
from chordwise.theory.interpret import is_diatonic
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.training.exercises import grammar

# The closely related keys, as the distance between the tonics and the new mode.
_CLOSE_KEYS = {
    False: ((1, False),) * 4 + ((3, True), (3, True), (-1, False), (2, True), (4, True)),
    True: ((-3, False),) * 4 + ((1, True), (1, True), (-1, True), (-4, False), (-2, False)),
}
_TONICISED = {False: ("ii", "iii", "IV", "V", "vi"), True: ("III", "iv", "V", "VI", "VII")}
_PIVOTS = {False: ("IV", "ii", "vi", "I", "ii6", "IV6", "I6"), True: ("iv", "VI", "i", "iv6", "i6")}


@dataclass(frozen=True, slots=True)
class Progression:
    """`cadence` is a name in `grammar.CADENCES`, or "" where the phrase ends in another way."""

    numerals: tuple[Numeral, ...]
    cadence: str


@dataclass(frozen=True, slots=True)
class _Composer:
    """The chances of an applied chord and of mixture stay the same throughout an exercise."""

    random: Random
    applied: float
    mixture: float

    def pick(self, rule: str, key: Key) -> list[str]:
        return list(self.random.choice(grammar.alternatives(rule, key.minor)))

    def walk(self, figures: list[str], key: Key, steps: int, goals: Container[str]) -> list[str]:
        """Continue for at least so many steps, and then until a chord among the `goals`."""
        figures = list(figures)
        while (name := grammar.rule_name(figures[-1], key.minor)) not in goals or steps > 0:
            run = self.pick(grammar.CONTINUATIONS[name], key)
            figures += (
                self.random.choice(grammar.sequences(key.minor)) if "SEQUENCE" in run else run
            )
            steps -= 1
        return figures

    def phrase(self, opening: list[str], key: Key, cadence: str, steps: int) -> list[str]:
        if not cadence:
            return self.walk(opening, key, steps + 2, ("I",))
        figures = self.walk(opening, key, steps, grammar.APPROACHES)
        figures += self.pick(grammar.APPROACHES[grammar.rule_name(figures[-1], key.minor)], key)
        dominant, arrival = (self.pick(rule, key) for rule in grammar.CADENCES[cadence])
        if figures[-1].startswith("Ger") and "Cad64" not in dominant:
            dominant.insert(0, "Cad64")  # straight to V would make parallel fifths
        return figures + dominant + arrival

    def colour(self, figures: list[str], key: Key) -> list[Numeral]:
        """The numerals, with some chords borrowed from the minor and some tonicised."""
        numerals: list[Numeral] = []
        borrowing = False
        for index, figure in enumerate(figures):
            can_borrow = not key.minor and figure in grammar.BORROWED and index > 0
            borrowing = can_borrow and (borrowing or self.random.random() < self.mixture)
            numeral = parse_figure(grammar.BORROWED[figure] if borrowing else figure, key)
            if 0 < index < len(figures) - 1 and self.random.random() < self.applied:
                numerals += self.approach(numerals[-1], numeral)
            numerals.append(numeral)
        return numerals

    def approach(self, before: Numeral, goal: Numeral) -> list[Numeral]:
        """An applied chord to put between two chords, if one fits."""
        key, chord = goal.key, goal.chord
        degree = split_figure(write_figure(goal)).numeral
        plain = is_diatonic(before.chord, key) and is_diatonic(chord, key) and not goal.tonicised
        unresolved = before.chord.inversion > 1 or (
            len(before.chord.tones) > 3 and before.chord.root - key.tonic in (1, 5)
        )
        stable = chord.quality in (Quality.MAJOR, Quality.MINOR) or degree == "V"
        if not (plain and stable and degree in _TONICISED[key.minor]):
            return []
        if unresolved or chord.inversion > 1 or before.chord.root == chord.root:
            return []
        [figure] = self.pick(
            grammar.APPLIED[chord.inversion], Key(0, key.minor or degree.islower())
        )
        applied = parse_figure(f"{figure}/{degree}", key)
        # A teacher calls V/IV the tonic, and V/III in minor the subtonic.
        return (
            [] if is_diatonic(applied.chord, key) and len(applied.chord.tones) == 3 else [applied]
        )

    def drill(self, key: Key) -> list[Numeral]:
        """Chords of the key in any order and inversion, to be named one by one."""
        tonic = parse_figure(self.pick("I", key)[0], key)
        numerals = [tonic]
        for _ in range(self.random.randint(2, 8)):
            numeral = parse_figure(self.pick(grammar.DRILLED, key)[0], key)
            chord = numerals[-1].chord if self.random.random() < 0.3 else numeral.chord
            inversion = self.random.choice((0, *chord.quality.inversions))
            numerals.append(Numeral(key, replace(chord, inversion=inversion)))
        return [*numerals, tonic]

    def short_drill(self, key: Key) -> list[Numeral]:
        return [parse_figure(figure, key) for figure in self.pick(grammar.SHORT_DRILLS, key)]

    def inversions(self, key: Key) -> list[Numeral]:
        """The tonic, and perhaps other chords of the key, each taken through its inversions."""
        tonic = parse_figure(self.pick("I", key)[0], key)
        others = [self.pick(grammar.DRILLED, key)[0] for _ in range(self.random.randint(0, 2))]
        numerals: list[Numeral] = []
        for chord in (tonic.chord, *(parse_figure(figure, key).chord for figure in others)):
            up = list(chord.quality.inversions)
            shuffled = self.random.sample(up, len(up))
            order = self.random.choice((up, up, [0, *up[:0:-1]], [*up, *up[-2::-1]], shuffled))
            numerals += [Numeral(key, replace(chord, inversion=each)) for each in order]
        return [*numerals, tonic]

    def modulation(self, opening: list[str], old: Key, new: Key) -> list[Numeral]:
        """A phrase that turns on a chord of both keys, which is labelled in the new one."""
        start = self.colour(self.walk(opening, old, self.random.randint(1, 3), ("I", "I6")), old)
        pivots = [
            figure
            for figure in _PIVOTS[new.minor]
            if set(parse_figure(figure, new).chord.tones) <= set(old.scale)
            and parse_figure(figure, new).chord.root != old.tonic
        ]
        entry = [self.random.choice(pivots), *self.pick("V65 I|V7 I|V6 I|V43 I|V42 I6|V I", new)]
        entry = entry[: self.random.choice((1, 3, 3))]
        figures = self.walk(entry, new, 1, grammar.APPROACHES)
        return start + self.colour(self.phrase(figures, new, "authentic", 0), new)


def compose(random: Random, key: Key) -> list[Progression]:
    """One to three phrases that begin in a key, or a drill."""
    composer = _Composer(random, random.choice((0, 0, 0.2, 0.5)), random.choice((0, 0, 0, 0.4)))
    if random.random() < 0.3:
        drills = (composer.short_drill, composer.drill, composer.inversions)
        [drill] = random.choices(drills, (6, 2, 1))
        return [Progression(tuple(drill(key)), "")]
    count = random.choice((1, 1, 1, 1, 2, 2, 3))
    turn = random.randrange(count) if random.random() < 0.2 else None
    home, phrases = key, []
    for index in range(count):
        last = index == count - 1
        opening = composer.pick(grammar.OPENINGS, key)
        if index == turn or (last and key != home and random.random() < 0.6):
            distance, minor = random.choice(_CLOSE_KEYS[key.minor])
            new = Key(key.tonic + distance, minor) if key == home else home
            phrases.append(Progression(tuple(composer.modulation(opening, key, new)), "authentic"))
            key = new
            continue
        weights = (12, 1.5, 2.5, 2) if last else (3, 2, 4, 0)
        [cadence] = random.choices(("authentic", "deceptive", "half", ""), weights)
        figures = composer.phrase(opening, key, cadence, random.choice((0, 0, 1, 1, 2, 3, 4, 6)))
        ending = []
        if last and cadence == "authentic" and random.random() < 0.12:
            ending = composer.pick(grammar.PLAGAL_ENDINGS, key)
        elif last and not cadence and random.random() < 0.4:
            figures += composer.pick(grammar.PLAGAL_ENDINGS, key)
        if last and cadence == "authentic" and key.minor and random.random() < 0.15:
            (ending or figures)[-1] = "I"
        phrases.append(Progression(tuple(composer.colour(figures, key)), cadence))
        if ending:
            phrases.append(Progression(tuple(parse_figure(figure, key) for figure in ending), ""))
    return phrases
