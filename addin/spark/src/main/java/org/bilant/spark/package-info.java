/** The functions and models on Spark. Start at {@link org.bilant.spark.BilantSpark}. */
@NullMarked
package org.bilant.spark;

import org.jspecify.annotations.NullMarked;
