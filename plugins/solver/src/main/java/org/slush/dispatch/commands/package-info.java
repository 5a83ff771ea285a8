/** The commands {@code solve}, {@code status}, {@code cancel} and {@code cluster}. */
package org.slush.dispatch.commands;
