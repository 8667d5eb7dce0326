"""Writes the synthetic Parquet files in this folder with pyarrow, a writer that shares no code with the reader."""
import datetime as dt
import decimal
import pathlib

import pyarrow as pa
import pyarrow.parquet as pq

HERE = pathlib.Path(__file__).parent
DAY = dt.date(2026, 1, 3)
MIDNIGHT = dt.datetime(2026, 1, 3)


def write(name, columns, **options):
    (HERE / name).parent.mkdir(parents=True, exist_ok=True)
    pq.write_table(pa.table(columns), HERE / name, store_schema=False, write_statistics=False, **options)


def forecast(date=pa.array([DAY] * 6), **changed):
    return {
        "reference_date": date,
        "target": ["cases"] * 6,
        "horizon": pa.array([0] * 6, pa.int32()),
        "target_end_date": date,
        "location": ["06"] * 3 + ["Zürich"] * 3,
        "output_type": ["quantile"] * 6,
        "output_type_id": [0.025, 0.5, 0.975] * 2,
        "value": [8, 10.5, 13, 18, 20.5, 23],
    } | changed


# The same two forecasts, in the ways that writers differ.
for codec in ["none", "snappy", "gzip", "zstd", "lz4"]:
    write(f"forms/{codec}.parquet", forecast(), compression=codec)
write("forms/pages-v2.parquet", forecast(), data_page_version="2.0", use_dictionary=False, row_group_size=4)
write("forms/checksums.parquet", forecast(), write_page_checksum=True)
write("forms/text.parquet", forecast(["2026-01-03"] * 6, output_type_id=["0.025", "0.5", "0.975"] * 2))
write("forms/timestamps.parquet", forecast(pa.array([MIDNIGHT] * 6, pa.timestamp("ns")), __index_level_0__=list(range(6))))
write("forms/int96.parquet", forecast(pa.array([MIDNIGHT] * 6)), use_deprecated_int96_timestamps=True)
write("forms/floats.parquet", forecast(horizon=[0.0] * 6, output_type_id=pa.array([0.025, 0.5, 0.975] * 2, pa.float32())))
write("forms/decimals.parquet", forecast(value=[decimal.Decimal(v) for v in "8 10.5 13 18 20.5 23".split()]))
write("forms/lists-and-nulls.parquet", forecast(notes=[[1, 2]] * 6, remark=pa.array([None] * 6, pa.string())))
write("brotli.parquet", forecast(), compression="brotli")

write("hub/model-output/made-up/2026-01-03-made-up.parquet", forecast(), compression="gzip")
write("hub/target-data/time-series.parquet", {
    "date": [DAY] * 4,
    "as_of": [dt.date(2026, 1, 7)] * 2 + [dt.date(2026, 1, 14)] * 2,
    "target": ["cases"] * 4,
    "location": ["06", "Zürich"] * 2,
    "observation": [9, None, 11, 21],
})
write("table.parquet", {
    "date": [DAY + dt.timedelta(weeks=week) for week in range(3)],
    "region": ["North"] * 3,
    "actual": [2.125, 3.5, None],
    "Drone": [2.375, 3.625, 4.125],
})

# Small files that unpack past the limits.
same = pa.DictionaryArray.from_arrays
write("many-rows.parquet", {name: pa.nulls(40_000_000, pa.int8()) for name in ["event", "region", "actual", "Drone"]},
      row_group_size=40_000_000, max_rows_per_page=40_000_000)
write("one-huge-page.parquet", {"event": [1], "region": ["x" * 600_000_000], "actual": [1], "Drone": [1]},
      compression="zstd", use_dictionary=False)
write("long-repeats.parquet", {
    "event": [1] * 20_000, "region": ["North"] * 20_000, "actual": [1] * 20_000, "Drone": [1] * 20_000,
    "notes": same(pa.array([0] * 20_000), ["x" * 100_000]),
}, compression="zstd")
