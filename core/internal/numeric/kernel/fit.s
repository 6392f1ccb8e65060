//go:build (wasm && go1.27) || amd64 || arm64

// The vector version of fitsPortable.

#include "go_asm.h"
#include "lanes.h"

#define OUT      S0
#define CORNER   S1
#define CORNERS  S2
#define STRIDE   S3
#define START    S4
#define AT       S5
#define AT2      S6
#define ROWS     S7
#define COLUMNS  S8
#define OVERLAP  S9
#define OVERLAPS S10
#define DISTANCE S11

// EACH_PATCH and NEXT_PATCH go through the corners.
#define EACH_PATCH \
	ARG(fitArgs_out, OUT); ARG(fitArgs_corners, CORNER); ARG(fitArgs_count, CORNERS); ARG(fitArgs_fitter, ARGS); \
	ARG(Fitter_masks, AT); LOAD(fitMasks_low, AT, V6); LOAD(fitMasks_high, AT, V7); \
	ARG(Fitter_pixels+Rows_Stride, STRIDE); CONST32(-1, V5); CONST32(0x00FF00FF, V8); \
	DO(patch); \
	LOAD_INT32(0, CORNER, AT); MOVE(AT, START); SHIFT_RIGHT(16, START); MUL(STRIDE, START); \
	MASK(0xFFFF, AT); SHIFT_LEFT(2, AT); ADD(AT, START); ADD_ARG(Fitter_origin, START); ADD_ARG(Fitter_pixels, START); \
	CONST32(0, V0); STORE(V0, Fit_Sums, OUT); SET(0, DISTANCE)
#define NEXT_PATCH ADD_CONST(Fit_Distance, OUT); STORE_INT32(DISTANCE, OUT); ADD_CONST(Fit__size-Fit_Distance, OUT); ADD_CONST(4, CORNER); WHILE(CORNERS, patch)

// EACH_OVERLAP and NEXT_OVERLAP go through the overlaps while the distance, summed in V0, is within the limit.
#define EACH_OVERLAP \
	ARG(Fitter_overlaps, OVERLAP); ARG(Fitter_overlaps+LENGTH, OVERLAPS); IF_SET(OVERLAPS, alone); \
	DO(overlap); LOAD_INT32(Overlap_Width, OVERLAP, COLUMNS); CONST32(0, V0)
#define NEXT_OVERLAP \
	SUM32(V0, AT); ADD(AT, DISTANCE); ARG(Fitter_limit, AT); IF_LESS(AT, DISTANCE, near); SET(1, OVERLAPS); END_IF(near); \
	ADD_CONST(Overlap__size, OVERLAP); WHILE(OVERLAPS, overlap); END_IF(alone)

// IF_NEAR and END_NEAR enclose the sums.
#define IF_NEAR ARG(Fitter_limit, AT); ADD_CONST(1, AT); IF_LESS(DISTANCE, AT, far); CONST32(0, V0); ARG(Fitter_side, COLUMNS)
#define END_NEAR STORE(V0, Fit_Sums, OUT); END_IF(far)

// SUM adds the pixels of V2 to a column's sums in V3, and COLUMN_SUMMED those to V0.
#define SUM WIDEN_LOW8(V2, V1); WIDEN_HIGH8(V2, V2); ADD16(V1, V2, V1); ADD16(V3, V1, V3); ADD(STRIDE, AT)
#define COLUMN_SUMMED SWIZZLE8(V3, V6, V1); SWIZZLE8(V3, V7, V2); ADD32(V1, V2, V1); ADD32(V0, V1, V0)

// OVERLAP_COLUMN starts both sides of an overlap at the offset in AT. DIFFER sets V2 to their absolute
// differences, and SQUARE adds the squares of those to V0.
#define OVERLAP_COLUMN \
	LOAD_INT32(Overlap_Other, OVERLAP, AT2); ADD(AT, AT2); ADD_ARG(Fitter_pixels, AT2); \
	LOAD_INT32(Overlap_Own, OVERLAP, ROWS); ADD(ROWS, AT); ADD(START, AT); LOAD_INT32(Overlap_Height, OVERLAP, ROWS)
#define DIFFER LOAD(0, AT, V1); LOAD(0, AT2, V2); SUB_FLOOR8(V1, V2, V3); SUB_FLOOR8(V2, V1, V2); OR(V2, V3, V2)
#define SQUARE \
	AND(V2, V8, V1); RIGHT16(V2, 8, V2); DOT16(V1, V1, V1); DOT16(V2, V2, V2); ADD32(V1, V2, V1); ADD32(V0, V1, V0); \
	ADD(STRIDE, AT); ADD(STRIDE, AT2)

// EACH_COLUMN and NEXT_COLUMN go through a block, whose width is in COLUMNS, in columns one vector
// wide. The last and partial one comes first. AT is a column's offset, and V4 selects its pixels.
#define LAST_MASK MOVE(COLUMNS, AT); MASK(3, AT); SHIFT_LEFT(4, AT); ADD_ARG(Fitter_masks, AT); LOAD(fitMasks_last, AT, V4)
#define EACH_COLUMN(label) ADD_CONST(3, COLUMNS); SHIFT_RIGHT(2, COLUMNS); DO(label); MOVE(COLUMNS, AT); ADD_CONST(-1, AT); SHIFT_LEFT(4, AT)
#define NEXT_COLUMN(label) COPY(V5, V4); WHILE(COLUMNS, label)

TEXT ·fits(SB), NOSPLIT, $0-8
	ENTER
	EACH_PATCH
		EACH_OVERLAP
			LAST_MASK
			EACH_COLUMN(column)
				OVERLAP_COLUMN
				DO(row)
					DIFFER; AND(V2, V4, V2); SQUARE
				WHILE(ROWS, row)
			NEXT_COLUMN(column)
		NEXT_OVERLAP
		IF_NEAR
			LAST_MASK
			EACH_COLUMN(sumColumn)
				ADD(START, AT); ARG(Fitter_side, ROWS); CONST32(0, V3)
				DO(sumRow)
					LOAD(0, AT, V2); AND(V2, V4, V2); SUM
				WHILE(ROWS, sumRow)
				COLUMN_SUMMED
			NEXT_COLUMN(sumColumn)
		END_NEAR
	NEXT_PATCH
	RET

TEXT ·fitsAligned(SB), NOSPLIT, $0-8
	ENTER
	EACH_PATCH
		EACH_OVERLAP
			EACH_COLUMN(column)
				OVERLAP_COLUMN; SHIFT_RIGHT(2, ROWS)
				DO(rows)
					DIFFER; SQUARE; DIFFER; SQUARE; DIFFER; SQUARE; DIFFER; SQUARE
				WHILE(ROWS, rows)
			WHILE(COLUMNS, column)
		NEXT_OVERLAP
		IF_NEAR
			EACH_COLUMN(sumColumn)
				ADD(START, AT); ARG(Fitter_side, ROWS); SHIFT_RIGHT(2, ROWS); CONST32(0, V3)
				DO(sumRows)
					LOAD(0, AT, V2); SUM; LOAD(0, AT, V2); SUM; LOAD(0, AT, V2); SUM; LOAD(0, AT, V2); SUM
				WHILE(ROWS, sumRows)
				COLUMN_SUMMED
			WHILE(COLUMNS, sumColumn)
		END_NEAR
	NEXT_PATCH
	RET
