package org.kronca.jobs.list;

import java.io.IOException;
import java.util.Objects;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.kronca.error.BadInputException;
import org.kronca.internal.space.RuleList;
import org.kronca.jobs.format.Storage;
import org.kronca.jobs.format.Words;

/** A list of rules in Parquet. It is read file by file in the order of their names, so its ids never depend on Spark. */
final class ParquetRules {
    private ParquetRules() {}

    static void readInto(RuleList list, Storage source) throws IOException {
        if (!source.isFolder()) {
            readFile(list, source);
            return;
        }
        for (FileStatus entry : source.list()) {
            String name = entry.getPath().getName();
            if (name.equals("manifest.json")) {
                throw new BadInputException(source.location() + " is a whole sweep. Name its verdicts folder.");
            }
            if (!name.startsWith("_") && !name.startsWith(".")) {
                if (name.contains("=")) {
                    throw new BadInputException(source.location()
                            + " is partitioned by a column, which its files then lack. Write it with no partitions.");
                }
                readInto(list, source.child(name));
            }
        }
    }

    private static void readFile(RuleList list, Storage file) throws IOException {
        long row = 1;
        try (ParquetReader<Group> reader = ParquetReader.builder(new GroupReadSupport(), file.path())
                .withConf(file.fs().getConf())
                .build()) {
            Columns columns = null;
            for (Group next = reader.read(); next != null; next = reader.read(), row++) {
                Group group = next;
                columns = columns == null ? columns(group.getType()) : columns;
                list.add(columns.rule(i -> group.getFieldRepetitionCount(i) == 0 ? "" : group.getValueToString(i, 0)));
            }
        } catch (BadInputException e) {
            throw new BadInputException(file.location() + ", row " + row + ": " + e.getMessage());
        } catch (RuntimeException e) {
            throw new BadInputException(file.location() + " is not a whole Parquet file.");
        }
    }

    /** The reader gives stored bits, which are the value only for these types. */
    private static Columns columns(GroupType schema) {
        Columns columns =
                new Columns(schema.getFields().stream().map(Type::getName).toList());
        for (int i = 0; i < schema.getFieldCount(); i++) {
            Type field = schema.getType(i);
            LogicalTypeAnnotation meaning = field.getLogicalTypeAnnotation();
            boolean plain = meaning == null
                    || meaning instanceof LogicalTypeAnnotation.StringLogicalTypeAnnotation
                    || (meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation integer
                            && (integer.isSigned() || integer.getBitWidth() < 32));
            if (columns.isUsed(i) && !(plain && field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED))) {
                throw new BadInputException("The column " + Words.quote(field.getName()) + " has the type "
                        + Objects.requireNonNullElse(meaning, "of a list")
                        + ". Cast it to BIGINT, or the boundary to STRING.");
            }
        }
        return columns;
    }
}
