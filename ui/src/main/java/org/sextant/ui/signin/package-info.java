/** The ways in: signing in, the first account, invitations and read-only links. */
@NullMarked
package org.sextant.ui.signin;

import org.jspecify.annotations.NullMarked;
