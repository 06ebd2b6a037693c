package Documented;

# The counts that the docs give, so that the comparisons can hold them to it.

use strict;
use warnings;

use Files    qw(read_file);
use Programs qw(output_of);

# Returns what the pattern captures in a page without its line breaks and backticks: numbers, or a dash for none.
sub counts {
    my ( $page, $pattern ) = @_;
    my @counts = read_file("docs/$page.md") =~ s/(?<![|\n])\n(?![|\n])/ /gr =~ tr/`//dr =~ $pattern
      or die "docs/$page.md has no $pattern\n";
    return map { $_ eq q{-} ? 0 : tr/,//dr } @counts;
}

# Returns how many entries each correction changes, by its number, for those that change any.
sub corrections {
    my ($kind) = @_;
    my %changed;
    for my $number ( 1 .. 13 ) {
        my ( $termcap, $terminfo ) =
          counts( 'differences', qr/^[|] $number [|] .* [|] ([\d,]+|-) [|] ([\d,]+|-) [|]$/m );
        my $count = $kind eq 'termcap' ? $termcap : $terminfo;
        $changed{$number} = $count if $count;
    }
    return \%changed;
}

# Whether the counts are for this release of ncurses. Its entries and its infocmp change with each.
sub is_for_this_ncurses {
    my ($documented) = counts( 'comparisons', qr/The figures are for core \S+ and ncurses (\d+[.]\d+)/ );
    my ($installed)  = output_of(qw(infocmp -V)) =~ /(\d+[.]\d+)/ or die "infocmp gives no version\n";
    return $installed eq $documented;
}

1;
