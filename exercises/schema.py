"""The shape of an exercise file, format 1. `docs/exercise-format.md` explains each field."""

from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

FORMAT = 1

Key = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,39}$")]
Amount = Annotated[Decimal, Field(ge=Decimal("-1e15"), le=Decimal("1e15"), decimal_places=15)]
Points = Annotated[float, Field(ge=0, le=1000)]


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Text(Spec):
    """Words in English and German. One language, or a plain string, serves for both."""

    en: str = ""
    de: str = ""

    @model_validator(mode="before")
    @classmethod
    def _plain(cls, value: Any) -> Any:
        return {"en": value, "de": value} if isinstance(value, str) else value

    def get(self, language: str) -> str:
        return (self.de or self.en) if language.startswith("de") else (self.en or self.de)

    def __bool__(self) -> bool:
        return bool(self.en or self.de)


class Pool(Spec):
    """Values to draw or choose from: a list, a range, or rows of a table. A given may instead follow a formula."""

    values: list[str] | None = None
    start: Amount | None = Field(None, alias="from")
    to: Amount | None = None
    step: Amount | None = None
    table: str | None = None
    where: dict[str, "Pool"] = {}
    formula: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _short(cls, value: Any) -> Any:
        return {"values": value} if isinstance(value, list) else {"table": value} if isinstance(value, str) else value


class Labelled(Spec):
    label: Text = Text()
    symbol: str | None = None
    unit: str | None = None
    digits: int = Field(4, ge=1, le=10)


class GivenSpec(Labelled):
    table: str | None = None
    example: str | None = None
    draw: Pool | None = None
    formula: str | None = None
    group: Text = Text()
    show: bool = True


class ToleranceSpec(Spec):
    relative: str | None = None
    absolute: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _short(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"relative" if value.strip().endswith("%") else "absolute": value}
        return value


class MistakeSpec(Spec):
    formula: str
    says: Text
    credit: str = "0 %"
    name: Key | None = None


class PartCreditSpec(Spec):
    sign: str = "0 %"
    power_of_ten: str = "0 %"


class CheckSpec(Spec):
    check: str
    says: Text = Text()

    @model_validator(mode="before")
    @classmethod
    def _short(cls, value: Any) -> Any:
        return {"check": value} if isinstance(value, str) else value


class Option(Spec):
    text: Text
    says: Text = Text()
    figure: str | None = None


class Criterion(Spec):
    text: Text
    points: Points


class StepSpec(Labelled):
    points: Points = 0
    hint: Text = Text()
    note: Text = Text()
    clause: Text = Text()
    show: bool = False
    formula: str | None = None
    # number
    tolerance: ToleranceSpec | None = None
    sign: Literal["counts", "any"] = "counts"
    mistakes: list[MistakeSpec] = Field([], max_length=20)
    part_credit: PartCreditSpec = PartCreditSpec()
    # choice
    choose: Pool | None = None
    accept: Annotated[list[CheckSpec], BeforeValidator(_listed), Field(max_length=20)] = []
    prefer: str | None = None
    weight: str | None = None
    waste: Annotated[float, Field(ge=1)] | Literal["any"] = 1.5
    example: str | None = None
    needs: Annotated[list[str], BeforeValidator(_listed)] | None = None
    # verdict
    verdict: str | None = None
    margin: str | None = None
    wording: Literal["passes", "yes"] = "passes"
    # select
    options: dict[Key, Option] = Field({}, max_length=12)
    correct: str | None = None
    shuffle: bool = True
    # manual
    rubric: list[Criterion] = Field([], max_length=9)
    input: Literal["text", "upload", "both"] = "both"


class PartSpec(Spec):
    key: Key
    title: Text
    text: Text = Text()
    solution: Text = Text()
    steps: dict[Key, StepSpec] = Field(min_length=1, max_length=300)


class AlternativeSpec(Spec):
    title: Text
    replace: dict[str, Annotated[list[str], BeforeValidator(_listed), Field(min_length=1)]] = Field(min_length=1)


class ExerciseSpec(Spec):
    format: int
    title: Text
    summary: Text = Text()
    task: Text = Text()
    tolerance: str = "1 %"
    givens: dict[Key, GivenSpec] = Field({}, max_length=150)
    require: list[str] = Field([], max_length=60)
    parts: list[PartSpec] = Field(min_length=1, max_length=20)
    alternatives: dict[Key, AlternativeSpec] = Field({}, max_length=20)
    figures: dict[Key, dict[str, Any]] = Field({}, max_length=30)
