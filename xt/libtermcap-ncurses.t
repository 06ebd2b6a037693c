# One C client, linked with our library and with libtinfo, on every terminal in ncurses' database.
use strict;
use warnings;
use lib 'xt/lib';

use Differences qw(same shown);
use Libtermcap;
use Oracles qw(compile_c terminal_names);
use Test::More;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS LINES COLUMNS)};
local $ENV{TERMPATH} = '/no/such/file';

my @names = terminal_names();
my %codes = map { $_ => 1 } map { /\A_(..)\z/ } map { keys %{ Term::Cap->Tgetent( { TERM => $_, OSPEED => 1 } ) } } @names;
my @codes = sort keys %codes;

my $ours   = Libtermcap::dumped( [ compile_c( 'xt/c/dump.c', Libtermcap::flags() ) ], \@codes, @names );
my $theirs = Libtermcap::dumped( [ compile_c( 'xt/c/dump.c', 'xt/c/no_sleep.c', '-ltinfo' ) ], \@codes, @names );

# Returns whether the two agree, and if not, the documented reason for it if there is one.
sub compare {
    my ( $key, $our, $their ) = @_;
    if ( !ref $our || !ref $their ) {
        return 1 if same( $our, $their );
        return ( 0, 'libtinfo makes up a size' ) if !defined $our && "$key $their" =~ /\Anumber (?:co 80|li 24)\z/;
        return ( 0, 'libtinfo sees one of the two capabilities called ML' ) if $key eq 'string ML' && !defined $their;
        return 0;
    }

    # libtinfo's tgoto refuses a third parameter, and both libraries then hold the same text.
    my $string = $their->[0];
    return $our->[0] eq $string if $string =~ /%p[3-9]/;
    my @differing = grep { !same( $our->[$_], $their->[$_] =~ tr/\200/\0/r ) } $string =~ /%p/ ? 3 .. $#{$their} : 1;
    return 1 if !@differing;
    return ( 0, 'leading digits are a delay' )
      if "@differing" eq '1' && $string =~ /\A[\d.]+[*]?(.*)/s && $our->[1] eq $1 =~ tr/\200/\0/r;
    return ( 0, 'libtinfo keeps variables between calls' ) if $our->[0] eq $string && $string =~ /%g[A-Z]/;
    return ( 0, 'libtinfo prints a delay that follows a dollar sign' )
      if !grep { $our->[$_] ne $their->[$_] =~ s{(?<=\$)\$<[\d.*/]+>}{}gr } @differing;
    return 0;
}

my ( %explained, @unexplained );
my $compared = 0;
for my $name (@names) {
    my %keys = ( %{ $ours->{$name} }, %{ $theirs->{$name} } );
    for my $key ( sort keys %keys ) {
        my ( $our,   $their )  = map { $_->{$name}{$key} } $ours, $theirs;
        my ( $agree, $reason ) = compare( $key, $our, $their );
        $compared++;
        next if $agree;
        $explained{$reason}{$name} = 1 if $reason;
        push @unexplained, "$name $key: " . shown( map { ref ? @{$_} : $_ } $our, $their ) if !$reason;
    }
}
cmp_ok $compared, '>', 100_000, "$compared capabilities were compared";
note sprintf '%4d terminals: %s', scalar keys %{ $explained{$_} }, $_ for sort keys %explained;
is scalar @unexplained, 0, 'no unexplained difference from libtinfo' or diag join "\n", splice @unexplained, 0, 20;

done_testing;
