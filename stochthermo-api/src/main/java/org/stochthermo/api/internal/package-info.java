/** Shared with the core module only. Not part of the API: anything here may change in any release. */
@NullMarked
package org.stochthermo.api.internal;

import org.jspecify.annotations.NullMarked;
