//go:build (wasm && go1.27) || amd64 || arm64

// The vector versions of sobelPortable and ridgesPortable.

#include "go_asm.h"
#include "lanes.h"

#define OUT   S0
#define ABOVE S1
#define HERE  S2
#define BELOW S3
#define RUN   S4

#define NEXT_VECTOR ADD_CONST(16, ABOVE); ADD_CONST(16, HERE); ADD_CONST(16, BELOW); WHILE(RUN, vector)

// STEP sets v to the difference of two pixels' first channels.
#define STEP(off, p, fromOff, from, v) LOAD(off, p, v); AND(v, V9, v); LOAD(fromOff, from, V12); AND(V12, V9, V12); SUB32(v, V12, v)

TEXT ·sobel(SB), NOSPLIT, $0-8
	ENTER
	ARG(sobelArgs_out, OUT); ARG(sobelArgs_vectors, RUN); ARG(sobelArgs_pixels, ABOVE)
	MOVE(ABOVE, HERE); ADD_ARG(sobelArgs_pixels+Rows_Stride, HERE); MOVE(HERE, BELOW); ADD_ARG(sobelArgs_pixels+Rows_Stride, BELOW)
	CONST32(255, V9); CONST32(6, V8); CONST32(1, V7); CONST32(2, V10); PARAM(sobelArgs_least, V11)
	DO(vector)
		STEP(8, BELOW, 0, ABOVE, V0); STEP(8, ABOVE, 0, BELOW, V1); STEP(8, HERE, 0, HERE, V2); STEP(4, BELOW, 4, ABOVE, V3)
		ADD32(V2, V2, V2); ADD32(V2, V0, V2); ADD32(V2, V1, V2)
		ADD32(V3, V3, V3); ADD32(V3, V0, V3); SUB32(V3, V1, V3)
		// The direction, in V4. On a diagonal neither part is 0, unless both are.
		XOR(V2, V3, V4); RIGHT_SIGNED32(V4, 31, V4); AND(V4, V10, V4); OR(V4, V7, V4)
		MUL32(V2, V2, V2); MUL32(V3, V3, V3)
		MUL32(V2, V8, V0); GREATER32(V3, V0, V0); MUL32(V3, V8, V1); GREATER32(V2, V1, V1)
		OR(V0, V1, V1); AND_NOT(V4, V1, V4); AND(V0, V10, V0); OR(V4, V0, V4)
		ADD32(V2, V3, V2); GREATER32(V11, V2, V3); LEFT32(V2, 2, V2); OR(V2, V4, V2); AND_NOT(V2, V3, V2)
		STORE(V2, 0, OUT); ADD_CONST(16, OUT)
	NEXT_VECTOR
	RET

// PEAK adds to V2 the lanes of a direction whose squared length, in V0, is greatest along it.
#define PEAK(direction, beforeOff, before, afterOff, after) \
	CONST32(direction, V3); EQUAL32(V1, V3, V3); \
	LOAD(beforeOff, before, V4); RIGHT32(V4, 2, V4); GREATER32(V0, V4, V4); AND(V3, V4, V3); \
	LOAD(afterOff, after, V4); RIGHT32(V4, 2, V4); GREATER32(V4, V0, V4); AND_NOT(V3, V4, V3); OR(V2, V3, V2)

TEXT ·ridges(SB), NOSPLIT, $0-8
	ENTER
	ARG(ridgesArgs_out, OUT); ARG(ridgesArgs_vectors, RUN)
	ARG(ridgesArgs_rows, ABOVE); ARG(ridgesArgs_rows+24, HERE); ARG(ridgesArgs_rows+48, BELOW)
	CONST32(3, V7); CONST32(const_StrongRidge, V8); PARAM(ridgesArgs_strong, V9)
	DO(vector)
		LOAD(4, HERE, V0); AND(V0, V7, V1); RIGHT32(V0, 2, V0); CONST32(0, V2)
		PEAK(0, 0, HERE, 8, HERE); PEAK(1, 0, ABOVE, 8, BELOW); PEAK(2, 4, ABOVE, 4, BELOW); PEAK(3, 8, ABOVE, 0, BELOW)
		GREATER32(V9, V0, V0); ADD32(V0, V8, V0); AND(V0, V2, V0)
		NARROW32(V0, V0, V0); NARROW16(V0, V0, V0); STORE_FIRST32(V0, OUT); ADD_CONST(4, OUT)
	NEXT_VECTOR
	RET
