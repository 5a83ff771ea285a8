/** The bridge into ImageJ 1, which knows no SciJava: menus, dialogs and macro options made from the nodes' metadata. */
package org.slush.imagej;
