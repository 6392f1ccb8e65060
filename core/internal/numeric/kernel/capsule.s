//go:build (wasm && go1.27) || amd64 || arm64

// The vector version of fillCapsulePortable. It goes down the area in columns of four pixels.

#include "go_asm.h"
#include "lanes.h"

#define COLUMN  S0
#define COLUMNS S1
#define AT      S2
#define ROWS    S3
#define TEMP    S4

#define PARAM64(field, v) LOAD_SPLAT64(field, ARGS, v)

// OFFSETS gives two pixels' x·cos and x·sin, from the capsule's start, and moves them on to the next column.
#define OFFSETS(off, cos, sin) \
	LOAD(capsuleArgs_left+off, ARGS, cos); PARAM64(capsuleArgs_four, sin); ADD_FLOAT64(cos, sin, sin); STORE(sin, capsuleArgs_left+off, ARGS); \
	PARAM64(Capsule_X, sin); SUB_FLOAT64(cos, sin, cos); \
	PARAM64(Capsule_Sin, sin); MUL_FLOAT64(cos, sin, sin); PARAM64(Capsule_Cos, V12); MUL_FLOAT64(cos, V12, cos)

// WITHIN tests two pixels, with y·sin in V6, y·cos in V7 and zero in V10.
#define WITHIN(cos, sin, v) \
	ADD_FLOAT64(cos, V6, v); PARAM64(Capsule_Length, V12); MIN_FLOAT64(v, V12, V12); MAX_FLOAT64(V12, V10, V12); SUB_FLOAT64(v, V12, v); \
	MUL_FLOAT64(v, v, v); SUB_FLOAT64(V7, sin, V12); MUL_FLOAT64(V12, V12, V12); ADD_FLOAT64(v, V12, v); \
	PARAM64(capsuleArgs_radius2, V12); AT_MOST_FLOAT64(v, V12, v)

TEXT ·fillCapsule(SB), NOSPLIT, $0-8
	ENTER
	ARG(capsuleArgs_dst, COLUMN); ARG(capsuleArgs_vectors, COLUMNS); CONST32(0, V10); PARAM(capsuleArgs_pixel, V11)
	DO(column)
		OFFSETS(0, V0, V1); OFFSETS(16, V2, V3); PARAM64(capsuleArgs_top, V4)
		LOAD(capsuleArgs_last, ARGS, V5); MOVE(COLUMNS, TEMP); ADD_CONST(-1, TEMP)
		IF_SET(TEMP, last)
			CONST32(-1, V5)
		END_IF(last)
		MOVE(COLUMN, AT); ARG(capsuleArgs_rows, ROWS)
		DO(row)
			PARAM64(Capsule_Y, V7); SUB_FLOAT64(V4, V7, V7)
			PARAM64(Capsule_Sin, V6); MUL_FLOAT64(V7, V6, V6); PARAM64(Capsule_Cos, V12); MUL_FLOAT64(V7, V12, V7)
			WITHIN(V0, V1, V8); WITHIN(V2, V3, V9); NARROW32(V8, V9, V8); AND(V8, V5, V8)
			LOAD(0, AT, V6); EQUAL32(V6, V10, V7); PARAM(capsuleArgs_replaceable, V12); OR(V7, V12, V7); AND(V8, V7, V8)
			AND_NOT(V6, V8, V6); AND(V11, V8, V8); OR(V6, V8, V6); STORE(V6, 0, AT)
			PARAM64(capsuleArgs_one, V12); ADD_FLOAT64(V4, V12, V4); ADD_ARG(capsuleArgs_dst+Rows_Stride, AT)
		WHILE(ROWS, row)
		ADD_CONST(16, COLUMN)
	WHILE(COLUMNS, column)
	RET
