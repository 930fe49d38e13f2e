/** The HTML reports and their charts. Only {@code -o FILE.html} reaches this package. */
@NullMarked
package org.bilant.cli.html;

import org.jspecify.annotations.NullMarked;
