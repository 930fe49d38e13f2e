/** What the tests of every module share. */
@NullMarked
package org.bilant.testkit;

import org.jspecify.annotations.NullMarked;
