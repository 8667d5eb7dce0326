package credence.io.records.cells;

import credence.time.Dates;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** One column of a Parquet row group, as the text that a CSV file would hold. */
final class ParquetColumn {
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

    private final ColumnReader reader;
    private final PrimitiveType type;
    private final @Nullable LogicalTypeAnnotation meaning;

    // Most columns repeat one value for many rows.
    private @Nullable Object last;
    private String lastText = "";

    ParquetColumn(ColumnReader reader) {
        this.reader = reader;
        this.type = reader.getDescriptor().getPrimitiveType();
        this.meaning = type.getLogicalTypeAnnotation();
    }

    /** Whether the cells are numbers, whose point is therefore a decimal point. */
    static boolean isNumeric(PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.getPrimitiveTypeName()) {
            case FLOAT, DOUBLE -> true;
            case INT32, INT64 ->
                !(meaning instanceof DateLogicalTypeAnnotation || meaning instanceof TimestampLogicalTypeAnnotation);
            default -> meaning instanceof DecimalLogicalTypeAnnotation;
        };
    }

    /** The next row's cell, which is empty for a null. */
    String next() {
        boolean present =
                reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel();
        if (present) {
            Object value = value();
            if (!value.equals(last)) {
                last = value;
                lastText = text(value);
            }
        }
        reader.consume();
        return present ? lastText : "";
    }

    private Object value() {
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> reader.getBoolean();
            case INT32 ->
                meaning instanceof IntLogicalTypeAnnotation whole && !whole.isSigned()
                        ? Integer.toUnsignedLong(reader.getInteger())
                        : (long) reader.getInteger();
            case INT64 -> reader.getLong();
            // By way of its digits, so that the level 0.025 does not become 0.02500000037.
            case FLOAT -> Double.valueOf(Float.toString(reader.getFloat()));
            case DOUBLE -> reader.getDouble();
            default -> reader.getBinary();
        };
    }

    private String text(Object value) {
        if (value instanceof Double number) {
            return number.isNaN()
                    ? ""
                    : number == Math.rint(number) && Math.abs(number) < 1e18
                            ? Long.toString(number.longValue())
                            : number.toString();
        }
        if (value instanceof Long whole) {
            return ofWhole(whole);
        }
        return value instanceof Binary bytes ? ofBytes(bytes) : value.toString();
    }

    private String ofWhole(long whole) {
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(whole).toString();
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
            return Dates.name(
                    EPOCH.plus(whole, ChronoUnit.valueOf(stamp.getUnit().name())));
        }
        return meaning instanceof DecimalLogicalTypeAnnotation decimal
                ? BigDecimal.valueOf(whole, decimal.getScale()).toString()
                : Long.toString(whole);
    }

    private String ofBytes(Binary bytes) {
        if (type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.INT96) {
            // Spark's timestamp: nanoseconds into the day, then the Julian day.
            ByteBuffer stamp = ByteBuffer.wrap(bytes.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
            return Dates.name(EPOCH.with(JulianFields.JULIAN_DAY, stamp.getInt(Long.BYTES))
                    .plusNanos(stamp.getLong(0)));
        }
        return meaning instanceof DecimalLogicalTypeAnnotation decimal
                ? new BigDecimal(new BigInteger(bytes.getBytes()), decimal.getScale()).toString()
                : Cells.tidy(bytes.toStringUsingUTF8());
    }
}
