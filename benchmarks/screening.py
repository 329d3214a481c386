"""Screening speed and memory, on made-up registers in the UK layout.

    python benchmarks/screening.py [ROWS]

Each figure is of the whole command, start-up included, in processor time, writing JSON Lines to a file.
The targets are for ten times ROWS, in both kinds of file.
"""

import csv
import random
import sys
import tempfile
from pathlib import Path

from measuring import conclude, run

HEADINGS = (
    "Manufacturer,Model,Description,Transmission,Engine Capacity,Fuel Type,Metric Urban (Cold),Metric Extra-Urban,"
    "Metric Combined,CO2 g/km,Fuel Cost 12000 Miles,Euro Standard,Noise Level dB(A),Emissions CO [mg/km],"
    "THC Emissions [mg/km],Emissions NOx [mg/km],THC + NOx Emissions [mg/km],Particulates [No.] [mg/km]\n"
)
FUELS = {
    "Petrol": 46,
    "Diesel": 48,
    "Petrol Hybrid": 2,
    "Diesel Electric": 1,
    "Electricity / Petrol": 1,
    "Electricity": 1,
}
REPEATS = 3


def made_up_row(number: int, chance: random.Random) -> str:
    """Every value is drawn afresh, so rows repeat less than in a real register. Some are over or implausible."""
    [fuel], stage = chance.choices(list(FUELS), list(FUELS.values())), chance.choice("56")
    is_diesel, co2 = "Diesel" in fuel, round(chance.lognormvariate(4.95, 0.27))
    litres = co2 / (26.3 if is_diesel else 23.2) + chance.gauss(0, 0.05) if chance.random() > 0.01 else 44
    decimals = 1 if chance.random() < 0.25 else 0
    co, thc = chance.lognormvariate(5.2 if is_diesel else 5.7, 0.45), chance.uniform(10, 80)
    nox = chance.lognormvariate({"5": 4.9, "6": 3.8}[stage] if is_diesel else 3.1, 0.28)
    cells = [f"{value:.{decimals}f}" for value in (co, thc, nox, nox + thc / 2)] + [f"{chance.expovariate(1.5):.2f}"]
    for absent in range(5) if fuel == "Electricity" else (1,) if is_diesel else (3, 4):
        cells[absent] = ""
    return (
        f'MAKE {number % 53},"Model {number % 997}, 2015 on",Variant {number},M6,{chance.randrange(900, 5000)},{fuel},'
        f'{litres * 1.25:.1f},{litres * 0.85:.1f},{litres:.1f},{co2},"£1,{chance.randrange(100, 999)}",{stage},72.0,'
        f"{','.join(cells)}\n"
    )


def as_workbook(register: Path) -> Path:
    """With numbers stored as numbers, as a spreadsheet program saves them."""
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    with register.open(encoding="cp1252", newline="") as file:
        for cells in csv.reader(file):
            sheet.append([float(cell) if cell.replace(".", "", 1).isdigit() else cell or None for cell in cells])
    book.save(register.with_suffix(".xlsx"))
    return register.with_suffix(".xlsx")


def measure(folder: Path, rows: int, in_workbook: bool = False) -> tuple[float, float]:
    """Seconds, and peak memory in MB, of the best run: the first also fills the store."""
    register, output, chance = folder / "register.csv", folder / "rows.jsonl", random.Random(rows)
    with register.open("w", encoding="cp1252") as file:
        file.write(HEADINGS)
        file.writelines(made_up_row(number, chance) for number in range(rows))
    register = as_workbook(register) if in_workbook else register
    runs = []
    for _ in range(REPEATS):
        runs.append(run([sys.executable, "-m", "compliance", "screen", register, "-o", output], folder))
        with output.open("rb") as lines:
            if sum(1 for _ in lines) != rows:
                raise SystemExit("The screening did not finish.")
    return min(each.processor_seconds for each in runs), min(each.megabytes for each in runs)


def main() -> int:
    rows = int(sys.argv[1]) if len(sys.argv) > 1 else 30_000
    with tempfile.TemporaryDirectory() as folder:
        (short, small), (long, large) = (measure(Path(folder), count) for count in (rows, 10 * rows))
        books = {count: measure(Path(folder), count, in_workbook=True) for count in (3 * rows, 10 * rows)}
    measured = [("CSV", rows, short, small), ("CSV", 10 * rows, long, large)]
    measured += [("workbook", count, *figures) for count, figures in books.items()]
    in_workbook = 10 * rows / books[10 * rows][0]
    for kind, count, seconds, memory in measured:
        print(f"{kind:<8} {count:>9,} rows  {seconds:6.2f} s  {count / seconds:>7,.0f} a second  peak {memory:.0f} MB")
    targets = [
        (f"{10 * rows / long:,.0f} rows a second (at least 10,000)", 10 * rows / long >= 10_000),
        (f"a workbook: {in_workbook:,.0f} rows a second (at least 10,000)", in_workbook >= 10_000),
        (f"ten times the rows: {long / short:.1f} times as long (at most 11)", long / short <= 11),
        (f"ten times the rows: {large / small:.2f} times the memory (at most 1.2)", large / small <= 1.2),
    ]
    return conclude(targets)


if __name__ == "__main__":
    sys.exit(main())
