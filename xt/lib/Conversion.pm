package Conversion;

# A reference implementation, in Perl, of the conversion from terminfo to Term::Cap's keys.

use strict;
use warnings;

use Model;
use Ncurses  qw(folded listing standard_capabilities tparm without_delays);
use Programs qw(output_of);

my @SCREEN = ( 0, 1, 4, 9, 10, 15, 16, 23, 31, 79, 96, 127 );

# Returns the expected value of `me`, given a terminal's strings keyed by capname.
sub reset_string {
    my ($strings) = @_;
    my ( $sgr,  $rmacs ) = map { $_ // q{} } @{$strings}{qw(sgr rmacs)};
    my ( $sent, $delay ) = tparm($sgr) =~ /\A(.*?)(\$<[^>]*>)?\z/s;
    ( $sent, $rmacs ) = map { without_delays($_) } $sent, $rmacs;
    $sent = "\e[0m$rmacs" if $rmacs eq "\e[10m" && $sent eq "\e[0;10m";
    my ($reset) = grep { $sent eq "$_$rmacs" || $sent eq "$rmacs$_" } "\e[m", "\e[0m";
    return $reset && length $rmacs ? $reset . ( $delay // q{} ) : $strings->{sgr0};
}

sub _apply_conventions {
    my ($listing) = @_;
    my ( $flags, $numbers, $strings, $cancelled ) = @{$listing}{qw(flag num str cancelled)};
    $strings->{sgr0} = reset_string($strings);
    $strings->{OTi2} //= delete $strings->{is3};
    $strings->{OTrs} //= delete $strings->{rs2} if !grep { defined } @{$strings}{qw(rs1 rs3)};
    $flags->{OTNL} = 1                   if ( $strings->{nel} // q{} ) eq "\n";
    $numbers->{OTug} //= $numbers->{xmc} if defined $strings->{smul} && !$cancelled->{OTug};
    $cancelled->{OTug} = 1               if defined $strings->{smul} && $cancelled->{xmc} && !defined $numbers->{OTug};

    if ( !defined $strings->{smir} && grep { defined } @{$strings}{qw(ich ich1)} ) {
        $strings->{$_} //= q{} for qw(smir rmir);
    }
    return;
}

sub _is_left_out {
    my ( $terminal, $names, $string, $listing ) = @_;
    return 1 if $names->{code} =~ /\Al[0-9ahw]\z/;
    my $is_a_key    = $names->{varname} =~ ( $names->{is_extended} ? qr/\Ak/ : qr/\Akey_/ );
    my @arrows      = grep { defined } @{ $listing->{str} }{qw(kcuu1 kcud1 kcub1 kcuf1)};
    my $hides_arrow = $string =~ /\A\e[\[O]?\z/ || $is_a_key && grep { $_ eq $string } @arrows;

    # With these options infocmp lists only the codes that 4.4BSD's termcap had.
    return $hides_arrow && output_of( qw(infocmp -1CT), $terminal ) !~ /^\t:\Q$names->{code}\E=/m;
}

# Returns a hash, keyed by termcap code, of the kind and terminfo value of each capability that becomes a key.
sub stored_by_code {
    my ($name) = @_;
    my $listing = listing($name);
    _apply_conventions($listing);

    my @known    = standard_capabilities();
    my %is_taken = map { ( "code $_->{code}" => 1, "capname $_->{capname}" => 1 ) } @known,
      { code => 'tc', capname => q{} };
    for my $kind (qw(flag num str cancelled)) {
        push @known, map { +{ kind => $kind, capname => $_, code => $_, varname => $_, is_extended => 1 } }
          grep { length == 2 && !$is_taken{"code $_"} && !$is_taken{"capname $_"} } keys %{ $listing->{$kind} };
    }

    my %stored;
    for my $names (@known) {
        my ( $kind, $capname ) = @{$names}{qw(kind capname)};
        $kind = 'cancelled' if !defined $listing->{$kind}{$capname};
        my $value = $listing->{$kind}{$capname} // next;
        next if _is_left_out( $name, $names, $kind eq 'str' ? $value : 'no string', $listing );
        $stored{ $names->{code} } //= { kind => $kind, value => $kind eq 'cancelled' ? q{} : $value };
    }
    return \%stored;
}

# Returns the value that Term::Cap should store for a terminfo string that has no parameters.
sub plain_value {
    my ($string) = @_;
    my $text = folded( without_delays($string) );
    my ( $delay, $marks ) = $string =~ m{\$<([\d.]+)([*/]*)>\z} or return $text;
    return $delay . ( "$marks" =~ /[*]/ || $text =~ /\A[\d.*]/ ? q{*} : q{} ) . $text;
}

sub takes_two_numbers_at_most {
    my ($string) = @_;
    return Model::is_terminfo($string) && $string =~ s/%%//gr !~ /%p[3-9]|%[-:\d.]*[sl]/;
}

# Returns the parameter values to try: @SCREEN, plus the terminal's last row and column. For a colour capability the
# extra values are 7, 8 and the last colour.
sub values_for {
    my ( $terminal, $code ) = @_;
    my @counts = $code =~ /\A(?:A[FB]|S[fb])\z/ ? ( 8, 9, $terminal->{_Co} ) : @{$terminal}{qw(_li _co)};
    return @SCREEN, map { $_ ? $_ - 1 : () } @counts;
}

# Compares $send->($row, $column) with tparm's expansion of the terminfo string $stored, for each row and column in
# @values. Returns the row, the column and both results at the first difference, or an empty list if there is none.
# $value is the string that Term::Cap has for $code.
sub first_disagreement {
    my ( $code, $stored, $value, $send, @values ) = @_;
    my $has_one_form = $code =~ /\AA[FB]\z/ && $value =~ /[34]8[;:]5[;:]%d/ && !Model::is_terminfo($value);
    my $fills_zeros  = !Model::is_terminfo($value) && $value =~ /%[23]/;
    for my $row (@values) {
        for my $column ( $stored =~ /%p2/ ? @values : 0 ) {
            my $is_renumbered = $has_one_form && $row < 16;
            my $expected      = tparm( without_delays($stored), $is_renumbered ? 16 : $row, $column );
            $expected =~ s/(?<=8[;:]5[;:])16/$row/ if $is_renumbered;
            my $sent = $send->( $row, $column );
            next if folded($sent) eq folded($expected) || $fills_zeros && $sent =~ tr/ /0/r eq $expected =~ tr/ /0/r;
            return ( $row, $column, $sent, $expected );
        }
    }
    return;
}

1;
