package org.bilant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A whole process to measure.
 *
 * @param javaOptions reach the launcher as {@code JAVA_OPTS}
 * @param output the file that takes its standard output
 */
public record Command(List<String> words, String javaOptions, Path output) {
    private static final int MILLISECONDS_BETWEEN_LOOKS = 50;

    /** Runs it once. Any status but 0 is an error. */
    public Usage run() throws IOException, InterruptedException {
        Path errors = output.resolveSibling(output.getFileName() + ".errors");
        ProcessBuilder builder =
                new ProcessBuilder(words).redirectOutput(output.toFile()).redirectError(errors.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        long start = System.nanoTime();
        Process process = builder.start();
        double megabytes = 0;
        while (!process.waitFor(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
            megabytes = Math.max(megabytes, peakMegabytes(process));
        }
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException("status " + process.exitValue() + ": " + Files.readString(errors));
        }
        return new Usage(seconds, megabytes);
    }

    private static double peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException notLinuxOrAlreadyEnded) {
            return 0;
        }
    }
}
