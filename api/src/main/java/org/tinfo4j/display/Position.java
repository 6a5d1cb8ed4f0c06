package org.tinfo4j.display;

/**
 * A cell, counted from 0 at the top left.
 *
 * @param row the row
 * @param column the column
 */
public record Position(int row, int column) {}
