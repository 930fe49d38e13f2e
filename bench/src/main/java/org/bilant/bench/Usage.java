package org.bilant.bench;

import java.util.List;

/**
 * What a whole process took.
 *
 * @param seconds on the wall clock
 * @param megabytes resident at the peak; 0 where the system does not tell
 */
public record Usage(double seconds, double megabytes) {
    static Usage median(List<Usage> rounds) {
        return new Usage(
                rounds.stream().mapToDouble(Usage::seconds).sorted().toArray()[rounds.size() / 2],
                rounds.stream().mapToDouble(Usage::megabytes).sorted().toArray()[rounds.size() / 2]);
    }
}
