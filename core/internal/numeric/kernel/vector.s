//go:build (wasm && go1.27) || amd64 || arm64

// The vector kernels. Each has a portable twin in Go that says what it computes.

#include "textflag.h"
#include "go_asm.h"
#ifdef GOARCH_wasm
#include "vector_wasm.h"
#endif
#ifdef GOARCH_amd64
#include "vector_amd64.h"
#endif
#ifdef GOARCH_arm64
#include "vector_arm64.h"
#endif

// LENGTH is the offset of a slice's length.
#define LENGTH 8

// Most kernels walk a source and a destination; a kernel with two sources reads both.
#define SRC   S0
#define DST   S1
#define ROWS  S2
#define RUN   S3 // what is left of a row
#define ITEMS S4 // what is left of the pairs or the taps
#define ITEM  S5 // the pair, the tap's weight or the start
#define AT    S6
#define AT2   S7
#define STEP  S8
#define STEP2 S9

// WIDEN loads 16 bytes as two vectors of 16-bit lanes.
#define WIDEN(off, p, low, high) LOAD(off, p, high); WIDEN_LOW8(high, low); WIDEN_HIGH8(high, high)

// EACH_VECTOR and NEXT_VECTOR walk a block with filterArgs: AT in the source, AT2 in the destination.
#define EACH_VECTOR \
	ARG(filterArgs_src, SRC); ARG(filterArgs_dst, DST); ARG(filterArgs_rows, ROWS); \
	DO(row); \
	MOVE(SRC, AT); MOVE(DST, AT2); ARG(filterArgs_vectors, RUN); \
	DO(vector)
#define NEXT_VECTOR(result, sourceBytes) \
	STORE(result, 0, AT2); ADD_CONST(sourceBytes, AT); ADD_CONST(16, AT2); \
	WHILE(RUN, vector); \
	ADD_ARG(filterArgs_src+Rows_Stride, SRC); ADD_ARG(filterArgs_dst+Rows_Stride, DST); \
	WHILE(ROWS, row)

// EACH_PAIR and NEXT_PAIR walk the pairs of distanceArgs: patches at AT and AT2, their sum in V0.
#define EACH_PAIR \
	ARG(distanceArgs_out, DST); ARG(distanceArgs_pairs, ITEM); ARG(distanceArgs_pairs+LENGTH, ITEMS); \
	ARG(distanceArgs_a+Rows_Stride, STEP); ARG(distanceArgs_b+Rows_Stride, STEP2); \
	DO(pair); \
	LOAD_INT32(Pair_A, ITEM, AT); ADD_ARG(distanceArgs_a, AT); \
	LOAD_INT32(Pair_B, ITEM, AT2); ADD_ARG(distanceArgs_b, AT2); \
	CONST32(0, V0)
#define NEXT_PAIR STORE_SUM32(V0, DST); ADD_CONST(4, DST); ADD_CONST(Pair__size, ITEM); WHILE(ITEMS, pair)

// DIFFER sets V2 to the absolute differences of a vector of each patch; SQUARE adds their squares to V0.
#define DIFFER(off) LOAD(off, AT, V1); LOAD(off, AT2, V2); SUB_FLOOR8(V1, V2, V3); SUB_FLOOR8(V2, V1, V2); OR(V2, V3, V2)
#define SQUARE WIDEN_LOW8(V2, V1); WIDEN_HIGH8(V2, V2); DOT16(V1, V1, V1); DOT16(V2, V2, V2); ADD32(V1, V2, V1); ADD32(V0, V1, V0)
#define ROW4 DIFFER(0); SQUARE; ADD(STEP, AT); ADD(STEP2, AT2)
#define ROW8 DIFFER(16); SQUARE; ROW4

TEXT ·distances4(SB), NOSPLIT, $0-8
	ENTER
	EACH_PAIR
		ROW4; ROW4; ROW4; ROW4
	NEXT_PAIR
	RET

TEXT ·distances8(SB), NOSPLIT, $0-8
	ENTER
	EACH_PAIR
		ROW8; ROW8; ROW8; ROW8; ROW8; ROW8; ROW8; ROW8
	NEXT_PAIR
	RET

// distancesAny goes down a patch in columns one vector wide, the last and partial one first.
TEXT ·distancesAny(SB), NOSPLIT, $0-8
	ENTER
	CONST32(-1, V5)
	EACH_PAIR
		LOAD(distanceArgs_last, ARGS, V4)
		ARG(distanceArgs_vectors, RUN)
		DO(column)
			MOVE(RUN, SRC); ADD_CONST(-1, SRC); SHIFT_LEFT(4, SRC)
			LOAD_INT32(Pair_A, ITEM, AT); ADD_ARG(distanceArgs_a, AT); ADD(SRC, AT)
			LOAD_INT32(Pair_B, ITEM, AT2); ADD_ARG(distanceArgs_b, AT2); ADD(SRC, AT2)
			ARG(distanceArgs_rows, ROWS)
			DO(row)
				DIFFER(0); AND(V2, V4, V2); SQUARE
				ADD(STEP, AT); ADD(STEP2, AT2)
			WHILE(ROWS, row)
			COPY(V5, V4)
		WHILE(RUN, column)
	NEXT_PAIR
	RET

TEXT ·highest(SB), NOSPLIT, $0-8
	ENTER
	ARG(highestArgs_pairs, ITEM); ARG(highestArgs_vectors, ITEMS)
	LOAD(highestArgs_highest, ARGS, V0)
	DO(vector)
		LOAD(0, ITEM, V1); MAX32(V0, V1, V0)
		ADD_CONST(16, ITEM)
	WHILE(ITEMS, vector)
	STORE(V0, highestArgs_highest, ARGS)
	RET

TEXT ·filter(SB), NOSPLIT, $0-8
	ENTER
	ARG(filterArgs_step, STEP)
	CONST32(0x00200020, V5) // a half, for rounding
	EACH_VECTOR
		COPY(V5, V0); COPY(V5, V1)
		MOVE(AT, STEP2); ARG(filterArgs_weights, ITEM); ARG(filterArgs_weights+LENGTH, ITEMS)
		DO(tap)
			WIDEN(0, STEP2, V2, V3); LOAD_SPLAT16(ITEM, V4)
			LEFT16(V2, 7, V2); SCALE_Q15(V2, V4, V2); ADD16(V0, V2, V0)
			LEFT16(V3, 7, V3); SCALE_Q15(V3, V4, V3); ADD16(V1, V3, V1)
			ADD(STEP, STEP2); ADD_CONST(2, ITEM)
		WHILE(ITEMS, tap)
		RIGHT_SIGNED16(V0, 6, V0); RIGHT_SIGNED16(V1, 6, V1); NARROW16(V0, V1, V0)
	NEXT_VECTOR(V0, 16)
	RET

// BINOMIAL finishes (outer + 4·inner + 6·centre + 8) / 16 in outer.
#define BINOMIAL(outer, inner, centre) \
	ADD16(inner, centre, inner); LEFT16(inner, 2, inner); ADD16(centre, centre, centre); \
	ADD16(outer, V8, outer); ADD16(inner, centre, inner); ADD16(outer, inner, outer); RIGHT16(outer, 4, outer)

TEXT ·smooth(SB), NOSPLIT, $0-8
	ENTER
	ARG(filterArgs_step, STEP)
	CONST32(0x00080008, V8)
	EACH_VECTOR
		MOVE(AT, ITEM); WIDEN(0, ITEM, V0, V1)
		ADD(STEP, ITEM); WIDEN(0, ITEM, V2, V3)
		ADD(STEP, ITEM); WIDEN(0, ITEM, V4, V5)
		ADD(STEP, ITEM); WIDEN(0, ITEM, V6, V7); ADD16(V2, V6, V2); ADD16(V3, V7, V3)
		ADD(STEP, ITEM); WIDEN(0, ITEM, V6, V7); ADD16(V0, V6, V0); ADD16(V1, V7, V1)
		BINOMIAL(V0, V2, V4); BINOMIAL(V1, V3, V5); NARROW16(V0, V1, V0)
	NEXT_VECTOR(V0, 16)
	RET

// HALVE sets out to the two pixels that a vector at AT makes with the one at ITEM.
#define HALVE(off, out) \
	LOAD(off, AT, V2); SWIZZLE8(V2, V5, out); SWIZZLE8(V2, V6, V2); AND(out, V2, V4); ADD16(out, V2, out); \
	LOAD(off, ITEM, V2); SWIZZLE8(V2, V5, V3); SWIZZLE8(V2, V6, V2); AND(V4, V2, V4); AND(V4, V3, V4); ADD16(V2, V3, V2); \
	ADD16(out, V2, out); ADD16(out, V8, out); RIGHT16(out, 2, out); \
	SUB_FLOOR8(out, V7, out); AND(V4, V7, V4); OR(out, V4, out)

TEXT ·halve(SB), NOSPLIT, $0-8
	ENTER
	ARG(filterArgs_step, STEP)
	LOAD(halveArgs_left, ARGS, V5); LOAD(halveArgs_right, ARGS, V6); LOAD(halveArgs_anded, ARGS, V7); CONST32(0x00020002, V8)
	EACH_VECTOR
		MOVE(AT, ITEM); ADD(STEP, ITEM)
		HALVE(0, V0); HALVE(16, V1); NARROW16(V0, V1, V0)
	NEXT_VECTOR(V0, 32)
	RET

TEXT ·setAlpha(SB), NOSPLIT, $0-8
	ENTER
	CONST32(0x00FFFFFF, V1); LOAD_SPLAT32(alphaArgs_alpha, ARGS, V2)
	EACH_VECTOR
		LOAD(0, AT, V0); AND(V0, V1, V0); OR(V0, V2, V0)
	NEXT_VECTOR(V0, 16)
	RET

TEXT ·count(SB), NOSPLIT, $0-8
	ENTER
	CONST32(0x00800080, V2)
	EACH_VECTOR
		LOAD(0, AT, V0); ADD16(V0, V2, V0); RIGHT16(V0, 8, V0)
		LOAD(16, AT, V1); ADD16(V1, V2, V1); RIGHT16(V1, 8, V1)
		NARROW16(V0, V1, V0)
	NEXT_VECTOR(V0, 32)
	RET

TEXT ·gather(SB), NOSPLIT, $0-8
	ENTER
	LOAD(gatherArgs_low, ARGS, V4); LOAD(gatherArgs_high, ARGS, V5); CONST32(const_One/2, V6)
	ARG(gatherArgs_src, SRC); ARG(gatherArgs_dst, DST); ARG(gatherArgs_rows, ROWS)
	DO(row)
		MOVE(DST, AT2); ARG(gatherArgs_starts, ITEM); ARG(gatherArgs_starts+LENGTH, RUN); ARG(gatherArgs_weights, STEP)
		DO(pixel)
			LOAD_INT32(0, ITEM, AT); ADD(SRC, AT)
			COPY(V6, V0); ARG(gatherArgs_vectors, ITEMS)
			DO(taps)
				LOAD(0, AT, V1)
				SWIZZLE8(V1, V4, V2); LOAD_SPLAT32(0, STEP, V3); DOT16(V2, V3, V2); ADD32(V0, V2, V0)
				SWIZZLE8(V1, V5, V2); LOAD_SPLAT32(4, STEP, V3); DOT16(V2, V3, V2); ADD32(V0, V2, V0)
				ADD_CONST(16, AT); ADD_CONST(8, STEP)
			WHILE(ITEMS, taps)
			RIGHT_SIGNED32(V0, 14, V0); NARROW32(V0, V0, V0); NARROW16(V0, V0, V0); STORE_FIRST32(V0, AT2)
			ADD_CONST(4, ITEM); ADD_CONST(4, AT2)
		WHILE(RUN, pixel)
		ADD_ARG(gatherArgs_src+Rows_Stride, SRC); ADD_ARG(gatherArgs_dst+Rows_Stride, DST)
	WHILE(ROWS, row)
	RET

// GAIN adds gain·(plus − minus) to half a vector, with the gains in V6.
#define GAIN(sum, plus, minus, spread) \
	SUB16(plus, minus, plus); LEFT16(plus, 7, plus); SWIZZLE8(V6, spread, minus); LEFT16(minus, 2, minus); \
	SCALE_Q15(plus, minus, plus); ADD16(sum, plus, sum)

// mix keeps the start of a row of dst, plus, minus and gain in DST, SRC, STEP and STEP2.
TEXT ·mix(SB), NOSPLIT, $0-8
	ENTER
	LOAD(mixArgs_low, ARGS, V7); LOAD(mixArgs_high, ARGS, V8)
	ARG(mixArgs_dst, DST); ARG(mixArgs_plus, SRC); ARG(mixArgs_minus, STEP); ARG(mixArgs_gain, STEP2)
	ARG(mixArgs_rows, ROWS)
	DO(row)
		MOVE(DST, AT); MOVE(SRC, AT2); MOVE(STEP, ITEM); MOVE(STEP2, ITEMS); ARG(mixArgs_vectors, RUN)
		DO(vector)
			WIDEN(0, AT, V0, V1); WIDEN(0, AT2, V2, V3); WIDEN(0, ITEM, V4, V5); LOAD(0, ITEMS, V6)
			GAIN(V0, V2, V4, V7); GAIN(V1, V3, V5, V8)
			NARROW16(V0, V1, V0); STORE(V0, 0, AT)
			ADD_CONST(16, AT); ADD_CONST(16, AT2); ADD_CONST(16, ITEM); ADD_CONST(16, ITEMS)
		WHILE(RUN, vector)
		ADD_ARG(mixArgs_dst+Rows_Stride, DST); ADD_ARG(mixArgs_plus+Rows_Stride, SRC)
		ADD_ARG(mixArgs_minus+Rows_Stride, STEP); ADD_ARG(mixArgs_gain+Rows_Stride, STEP2)
	WHILE(ROWS, row)
	RET

// TALLY adds half a vector, weighted by the window at STEP, to the tally at AT2.
#define TALLY(off, half) LOAD(off, STEP, V2); MUL16(half, V2, half); LOAD(off, AT2, V2); ADD16(half, V2, half); STORE(half, off, AT2)

TEXT ·vote(SB), NOSPLIT, $0-8
	ENTER
	ARG(voteArgs_pairs, ITEM); ARG(voteArgs_pairs+LENGTH, ITEMS)
	DO(pair)
		LOAD_INT32(Pair_A, ITEM, DST); ADD_ARG(voteArgs_tally, DST)
		LOAD_INT32(Pair_B, ITEM, SRC); ADD_ARG(voteArgs_src, SRC)
		ARG(voteArgs_window, STEP); ARG(voteArgs_rows, ROWS)
		DO(row)
			MOVE(SRC, AT); MOVE(DST, AT2); ARG(voteArgs_vectors, RUN)
			DO(vector)
				WIDEN(0, AT, V0, V1); TALLY(0, V0); TALLY(16, V1)
				ADD_CONST(16, AT); ADD_CONST(32, AT2); ADD_CONST(32, STEP)
			WHILE(RUN, vector)
			ADD_ARG(voteArgs_src+Rows_Stride, SRC); ADD_ARG(voteArgs_tally+Rows_Stride, DST)
		WHILE(ROWS, row)
		ADD_CONST(Pair__size, ITEM)
	WHILE(ITEMS, pair)
	RET

// BETWEEN moves V0 toward V1 by the fractional part of a coordinate.
#define BETWEEN(coordinate) \
	MOVE(coordinate, AT2); MASK(const_Whole-1, AT2); SPLAT16(AT2, V2); \
	SUB16(V1, V0, V1); SCALE_Q15(V1, V2, V1); ADD16(V0, V1, V0)

// trace keeps x in ITEM and y in ITEMS.
TEXT ·trace(SB), NOSPLIT, $0-8
	ENTER
	LOAD(traceArgs_right, ARGS, V3); CONST32(0x00400040, V4)
	ARG(traceArgs_src, SRC); ARG(traceArgs_src+Rows_Stride, STEP); ARG(traceArgs_dst, DST)
	ARG(traceArgs_x, ITEM); ARG(traceArgs_y, ITEMS); ARG(traceArgs_rows, ROWS)
	DO(row)
	ARG(traceArgs_pixels, RUN)
	DO(pixel)
		MOVE(ITEMS, AT); SHIFT_RIGHT(15, AT); MUL(STEP, AT); ADD(SRC, AT)
		MOVE(ITEM, AT2); SHIFT_RIGHT(15, AT2); SHIFT_LEFT(2, AT2); ADD(AT2, AT)
		LOAD(0, AT, V0); WIDEN_LOW8(V0, V0); LEFT16(V0, 7, V0)
		ADD(STEP, AT)
		LOAD(0, AT, V1); WIDEN_LOW8(V1, V1); LEFT16(V1, 7, V1)
		BETWEEN(ITEMS)
		SWIZZLE8(V0, V3, V1)
		BETWEEN(ITEM)
		ADD16(V0, V4, V0); RIGHT16(V0, 7, V0); NARROW16(V0, V0, V0); STORE_FIRST32(V0, DST)
		ADD_ARG(traceArgs_dx, ITEM); ADD_ARG(traceArgs_dy, ITEMS); ADD_CONST(4, DST)
	WHILE(RUN, pixel)
	ADD_ARG(traceArgs_nextX, ITEM); ADD_ARG(traceArgs_nextY, ITEMS); ADD_ARG(traceArgs_nextRow, DST)
	WHILE(ROWS, row)
	RET
