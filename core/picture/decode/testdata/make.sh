#!/bin/sh
# Draws a picture, and has other people's encoders store it in each kind of file. A file in a folder
# must be read as that folder's picture, FOLDER.png.
#
# It needs Debian 12's imagemagick, libjpeg-turbo-progs, libtiff-tools, libheif-examples, libavif-bin, webp
# and ffmpeg. The files named libheif-* are of the same pictures, through heif_context_add_grid_image and
# heif_context_encode_image of libheif 1.23, and are not made here.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

draw() {
	convert -size "$1" xc: -sparse-color bilinear '0,0 #c83028 %w,0 #30b840 0,%h #2838c0 %w,%h #909090' \
		-fill '#f0e0a0' -draw 'circle 20,16 28,16' -fill '#202028' -draw 'rectangle 40,26 56,32' -blur 0x1.5 -strip -depth 8 "PNG24:$2.png"
}
cut_out() { convert "$1.png" \( +clone -fx 'min(1, 0.25 + i/w*j/h*3)' \) -alpha off -compose copy_opacity -composite -strip "PNG32:$2.png"; }
draw 67x45 colour
draw 128x128 square
cut_out colour cutout
cut_out square squarecutout
convert colour.png -colorspace gray -strip grey.png
convert square.png -colorspace gray -strip squaregrey.png
convert colour.png -colorspace gray -threshold 40% -strip lines.png
convert square.png -crop 80x50+10+4 +repage -rotate -90 -strip cropped.png
mkdir -p colour cutout grey lines cropped square squarecutout squaregrey refused

convert colour.png "$work/a.ppm"
jpeg() { name=$1 && shift && cjpeg -quality 92 -outfile "colour/$name.jpg" "$@" "$work/a.ppm"; }
jpeg progressive-restart -progressive -restart 2B
jpeg arithmetic -arithmetic -restart 1
jpeg arithmetic-progressive -arithmetic -progressive
jpeg arithmetic-rgb -arithmetic -rgb
jpeg thirds -sample 3x1
convert grey.png pgm:- | cjpeg -quality 92 -arithmetic -outfile grey/arithmetic.jpg
convert colour.png -colorspace cmyk -sampling-factor 2x2 -quality 92 colour/subsampled-cmyk.jpg

convert colour.png +dither -colors 256 -compress rle BMP3:colour/runs.bmp
convert colour.png +dither -colors 256 BMP2:colour/os2.bmp
convert colour.png -define bmp:subtype=RGB565 -type truecolor BMP:colour/fields.bmp
convert cutout.png BMP:cutout/fields.bmp
convert lines.png -monochrome BMP3:lines/one-bit.bmp

tiff() { folder=$1 name=$2 && shift 2 && convert "$folder.png" -compress zip "$@" "$folder/$name.tif"; }
tiff colour cmyk -colorspace cmyk
tiff colour lab -colorspace lab
tiff colour planar -interlace plane -compress lzw
tiff colour tiles -define tiff:tile-geometry=32x16
tiff colour 12-bit -depth 12
tiff colour big-endian -define tiff:endian=msb -depth 16
tiff colour half-float -define quantum:format=floating-point -depth 16
tiff colour palette +dither -colors 256 -compress rle
for compression in jpeg lzma zstd webp; do tiff colour $compression -compress $compression -quality 92; done
tiff cutout cmyk -colorspace cmyk
tiff cutout premultiplied -define tiff:alpha=associated
tiff lines fax -compress fax
tiff lines group4 -compress group4
convert colour.png -compress zip TIFF64:colour/big.tif
convert square.png "$work/a.tif"
tiffcp -c jpeg:92 -t -w 64 -l 32 "$work/a.tif" square/jpeg-ycbcr-tiles.tif
ffmpeg -v error -y -i colour.png -pix_fmt yuv420p -compression_algo deflate -fflags +bitexact -flags +bitexact colour/ycbcr.tif
tiffcp -c g3:2d lines/group4.tif refused/fax-2d.tif

heic() { source=$1 name=$2 && shift 2 && heif-enc -q 70 "$@" "$source" -o "$name.heic" >/dev/null; }
convert square.png PNG48:"$work/deep.png"
heic colour.png colour/narrow
heic cutout.png cutout/alpha
heic grey.png grey/narrow
heic square.png square/colours-in-stream --matrix_coefficients=1 --full_range_flag=0
heic square.png square/rgb --matrix_coefficients=0 -p chroma=444
heic "$work/deep.png" square/deep-444 -p chroma=444
avif() { source=$1 name=$2 && shift 2 && avifenc -j 1 --min 10 --max 10 "$@" "$source" "$name.avif" >/dev/null; }
avif square.png cropped/turned --crop 10,4,80,50 --irot 1
avif cutout.png cutout/alpha

# White at 203 nits. The HEIC files name their curve only in the stream.
for row in pq,smpte2084,16 hlg,arib-std-b67,18; do
	IFS=, read -r curve transfer code <<-END
		$row
	END
	ffmpeg -v error -y -i square.png -pix_fmt rgb48be -vf \
		"format=gbrpf32le,zscale=tin=iec61966-2-1:pin=bt709:t=$transfer:p=bt2020:npl=203:agamma=0,format=gbrp16le" "$work/hdr.png"
	convert "$work/hdr.png" -strip PNG48:"$work/hdr.png"
	heic "$work/hdr.png" "square/$curve" --matrix_coefficients=9 -p "x265:transfer=$code" -p x265:colorprim=9
	avif "$work/hdr.png" "square/$curve" -d 10 --cicp "9/$code/9"
done

# Stored on its side, with a note to turn it.
convert colour.png -rotate -90 "$work/side.png"
cwebp -quiet -lossless "$work/side.png" -o "$work/side.webp"
printf 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\6\0\0\0\0\0\0' >"$work/exif"
webpmux -set exif "$work/exif" "$work/side.webp" -o colour/turned.webp 2>/dev/null
