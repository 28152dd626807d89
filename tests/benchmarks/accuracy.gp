# From the top of the project, after `./dev bench`: gnuplot tests/benchmarks/accuracy.gp
set terminal pngcairo size 780,420 font "sans,11"
set output "docs/images/error_against_radius.png"
errors = "build/error_against_radius.txt"
system("build/bin/bench_accuracy radius > " . errors)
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
plot for [i=1:3] errors using 1:2*i+1 with lines lw 2 dt 2 lc rgb colour[i] \
         title sprintf("paper's sums, l = %d", degree[i]), \
     for [i=1:3] errors using 1:2*i with lines lw 2 lc rgb colour[i] \
         title sprintf("ttwave, l = %d", degree[i])
