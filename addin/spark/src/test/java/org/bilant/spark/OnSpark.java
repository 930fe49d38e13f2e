package org.bilant.spark;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.function.Executable;

/** One Spark for all the tests. */
abstract class OnSpark {
    static final SparkSession SPARK = start();

    private static SparkSession start() {
        SparkSession session = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 2)
                .config(
                        "spark.sql.warehouse.dir",
                        Path.of("target", "warehouse").toUri().toString())
                .getOrCreate();
        BilantSpark.register(session);
        return session;
    }

    /** Evaluated by the optimiser, with no job, which is many times quicker. */
    static Row select(String columns) {
        return SPARK.sql("SELECT " + columns + " FROM VALUES (1)")
                .collectAsList()
                .get(0);
    }

    /** The first cause of what the work throws, which must have the given class. */
    static <T extends Throwable> T cause(Class<T> wanted, Executable work) {
        Throwable cause = assertThrows(Throwable.class, work);
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return assertInstanceOf(wanted, cause);
    }
}
