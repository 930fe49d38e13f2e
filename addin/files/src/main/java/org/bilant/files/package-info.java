/** Lets a model import other models, and read CSV, xlsx and XTbML files, from a folder. */
@NullMarked
package org.bilant.files;

import org.jspecify.annotations.NullMarked;
