# From the top of the project, after `./dev bench`: gnuplot tests/benchmarks/accuracy.gnuplot
set terminal svg size 760,420 font "sans,13" background "white"
set output "docs/images/error_against_radius.svg"
set table $errors
plot "< build/bin/bench_accuracy radius" using 1:2:3:4:5:6:7 with table
unset table
set logscale xy
set format "10^{%T}"
set xrange [2e-3:17]
set yrange [1e-17:1]
set ytics 1e-16, 1e4
set xlabel "r / width"
set ylabel "error / local scale"
set key outside right center
set grid lc rgb "#dddddd"
array degree[3] = [2, 4, 16]
array colour[3] = ["#0072b2", "#d55e00", "#009e73"]
plot for [i=1:3] $errors using 1:2*i+1 with lines lw 2 dt 2 lc rgb colour[i] \
         title sprintf("paper's sums, l = %d", degree[i]), \
     for [i=1:3] $errors using 1:2*i with lines lw 2 lc rgb colour[i] \
         title sprintf("ttwave, l = %d", degree[i])
