//go:build (wasm && go1.27) || amd64 || arm64

// The vector version of chamferPortable.

#include "go_asm.h"
#include "lanes.h"

#define ROW    S0
#define BESIDE S1
#define RUN    S2
#define TEMP   S3

#define CARRY(shift, step) SWIZZLE8(V0, shift, V1); ADD16(V1, step, V1); MIN16(V0, V1, V0)

// chamfer keeps the value before the vector in every lane of V3.
TEXT ·chamfer(SB), NOSPLIT, $0-8
	ENTER
	ARG(chamferArgs_scan, TEMP); LOAD(chamferScan_shifts, TEMP, V4); LOAD(chamferScan_shifts+16, TEMP, V5); LOAD(chamferScan_shifts+32, TEMP, V6)
	LOAD(chamferScan_last, TEMP, V7); LOAD(chamferScan_steps, TEMP, V8)
	CONST32(const_StraightStep*0x10001, V9); ADD16(V9, V9, V10); ADD16(V10, V10, V11); CONST32(const_diagonalStep*0x10001, V12)
	ARG(chamferArgs_before, TEMP); SPLAT16(TEMP, V3)
	ARG(chamferArgs_row, ROW); ARG(chamferArgs_beside, BESIDE); ARG(chamferArgs_vectors, RUN)
	DO(vector)
		LOAD(0, BESIDE, V0); LOAD(4, BESIDE, V1); MIN16(V0, V1, V0); ADD16(V0, V12, V0)
		LOAD(2, BESIDE, V1); ADD16(V1, V9, V1); LOAD(0, ROW, V2); MIN16(V1, V2, V1); MIN16(V0, V1, V0)
		CARRY(V4, V9); CARRY(V5, V10); CARRY(V6, V11)
		ADD16(V3, V8, V3); MIN16(V0, V3, V0); STORE(V0, 0, ROW); SWIZZLE8(V0, V7, V3)
		ADD_ARG(chamferArgs_bytes, ROW); ADD_ARG(chamferArgs_bytes, BESIDE)
	WHILE(RUN, vector)
	RET
