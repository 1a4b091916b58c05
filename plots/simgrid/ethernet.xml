<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- 1,024 nodes, each with a gigabit link to one switch, which carries 100 Gbit/s in all. -->
<platform version="4.1">
  <cluster id="ethernet" prefix="node" suffix="" radical="0-1023" speed="1Gf"
           bw="1Gbps" lat="25us" bb_bw="100Gbps" bb_lat="0"
           sharing_policy="SPLITDUPLEX" loopback_bw="100GBps" loopback_lat="0"/>
</platform>
